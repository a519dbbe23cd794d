//go:build !unix

package safefile

import (
	"io/fs"
	"os"
)

// keepOwner has nothing to do where a file inherits its access from its folder.
func keepOwner(*os.File, fs.FileInfo) {}
