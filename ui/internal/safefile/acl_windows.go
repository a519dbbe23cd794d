package safefile

import (
	"os"

	"golang.org/x/sys/windows"
)

// keepACL gives a file the ACL of another. It reports false if there is one that could not be copied.
func keepACL(file *os.File, from string) bool {
	descriptor, err := windows.GetNamedSecurityInfo(from, windows.SE_FILE_OBJECT, windows.DACL_SECURITY_INFORMATION)
	if err != nil || descriptor == nil {
		return true
	}
	list, _, err := descriptor.DACL()
	if err != nil {
		return true
	}
	var parts windows.SECURITY_INFORMATION = windows.DACL_SECURITY_INFORMATION
	if control, _, err := descriptor.Control(); err == nil && control&windows.SE_DACL_PROTECTED != 0 {
		parts |= windows.PROTECTED_DACL_SECURITY_INFORMATION
	}
	return windows.SetNamedSecurityInfo(file.Name(), windows.SE_FILE_OBJECT, parts, nil, nil, list, nil) == nil
}
