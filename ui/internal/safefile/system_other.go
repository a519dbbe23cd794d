//go:build !unix

package safefile

import (
	"io/fs"
	"os"
)

// keepOwner has nothing to do where a file inherits its access from its folder.
func keepOwner(*os.File, fs.FileInfo) {}

// hold and isHeld have nothing to do where an open file cannot be removed.
func hold(*os.File) {}

func isHeld(string) bool { return false }
