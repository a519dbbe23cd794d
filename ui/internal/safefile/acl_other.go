//go:build !linux && !windows

package safefile

import "os"

// keepACL cannot reach the ACLs of other systems without their C library.
func keepACL(*os.File, string) bool { return true }
