package safefile

import (
	"errors"
	"os"

	"golang.org/x/sys/unix"
)

// accessLists are the attributes in which Linux keeps a file's ACL, on a disk and on a server.
var accessLists = []string{"system.posix_acl_access", "system.nfs4_acl"}

// keepACL gives a file the ACL of another, or none if that has none. It reports
// false if there is one that could not be copied.
func keepACL(file *os.File, from string) bool {
	const largest = 64 << 10
	list, kept := make([]byte, largest), true
	for _, name := range accessLists {
		switch size, err := unix.Getxattr(from, name, list); {
		case err == nil:
			kept = unix.Fsetxattr(int(file.Fd()), name, list[:size], 0) == nil && kept
		case errors.Is(err, unix.ENODATA):
			_ = unix.Fremovexattr(int(file.Fd()), name) // the folder may have handed one down
		}
	}
	return kept
}
