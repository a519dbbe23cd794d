package safefile

import (
	"bytes"
	"encoding/binary"
	"os"
	"path/filepath"
	"testing"

	"golang.org/x/sys/unix"
)

// oneColleague lets the owner and one other user read and write, and the group nothing.
func oneColleague() []byte {
	const owner, user, group, mask, others, nobody = 0x01, 0x02, 0x04, 0x10, 0x20, 1<<32 - 1
	list := binary.LittleEndian.AppendUint32(nil, 2)
	for _, entry := range [][3]uint32{{owner, 6, nobody}, {user, 6, 4242}, {group, 0, nobody}, {mask, 6, nobody}, {others, 0, nobody}} {
		list = binary.LittleEndian.AppendUint32(list, entry[0]|entry[1]<<16)
		list = binary.LittleEndian.AppendUint32(list, entry[2])
	}
	return list
}

func TestAReplacedFileKeepsItsACLAndGainsNone(t *testing.T) {
	folder := t.TempDir()
	shared, private := filepath.Join(folder, "shared"), filepath.Join(folder, "private")
	for _, path := range []string{shared, private} {
		if err := os.WriteFile(path, nil, 0o640); err != nil {
			t.Fatal(err)
		}
	}
	if err := unix.Setxattr(shared, accessLists[0], oneColleague(), 0); err != nil {
		t.Skip("this disk has no ACLs:", err)
	}
	if err := unix.Setxattr(folder, "system.posix_acl_default", oneColleague(), 0); err != nil {
		t.Fatal(err)
	}
	for path, want := range map[string][]byte{shared: oneColleague(), private: nil} {
		if err := WriteBytes(path, true, []byte("new")); err != nil {
			t.Fatal(err)
		}
		got := make([]byte, 100)
		size, _ := unix.Getxattr(path, accessLists[0], got)
		if got = got[:max(0, size)]; !bytes.Equal(got, want) {
			t.Errorf("%s has the ACL %x, not %x", path, got, want)
		}
	}
}
