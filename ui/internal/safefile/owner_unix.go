//go:build unix

package safefile

import (
	"io/fs"
	"os"
	"syscall"
)

// keepOwner copies the owner and the group or, where only that is allowed, the
// group, through which colleagues share the file.
func keepOwner(file *os.File, old fs.FileInfo) {
	if stat, ok := old.Sys().(*syscall.Stat_t); ok && file.Chown(int(stat.Uid), int(stat.Gid)) != nil {
		_ = file.Chown(-1, int(stat.Gid))
	}
}
