package cli

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"allot/model/tomlfile"
)

// answers is a form filled in by the pupils with these numbers.
func answers(from, to int, wishes string) string {
	var rows strings.Builder
	for i := from; i < to; i++ {
		fmt.Fprintf(&rows, "s%d@example.org,%s\n", i, wishes)
	}
	return rows.String()
}

func classAndForm(t *testing.T) (class string, export func(rows string) string) {
	t.Helper()
	folder := t.TempDir()
	class = filepath.Join(folder, "class.toml")
	export = func(rows string) string {
		path := filepath.Join(folder, "form.csv")
		if err := os.WriteFile(path, []byte("Email,First choice,Second choice\n"+rows), 0o600); err != nil {
			t.Fatal(err)
		}
		return path
	}
	allot(t, exitDone, "import", export(answers(0, 6, "Art,Law")), "--capacity", "5", "-o", class)
	return class, export
}

func TestMergeWithdrawsOnlyWhenAsked(t *testing.T) {
	class, export := classAndForm(t)
	says(t, read(t, class), "sheet = \"form.csv\"\n")
	form := export(answers(1, 5, "Art,Law") + answers(5, 7, "Law,Art"))
	present := func() (ids string) {
		file, err := tomlfile.Load(class)
		if err != nil {
			t.Fatal(err)
		}
		for _, task := range file.Problem.Tasks {
			ids += task.ID[1:2]
		}
		return ids
	}
	says(t, allot(t, exitDone, "import", form, "--into", class).stdout, "New (1):\n  s6@example.org: Law > Art", "Missing from the sheet (1):\n  s0@",
		"1 new, 1 changed, 1 missing, 4 as before.", "--withdraw-missing")
	same(t, "students", present(), "0123456")
	says(t, allot(t, exitDone, "import", form, "--into", class, "--withdraw-missing").stdout, "0 new, 0 changed, 1 withdrawn, 6 as before.")
	same(t, "students", present(), "123456")
	says(t, allot(t, exitDone, "import", export(answers(0, 5, "Art,Law")), "--into", class).stdout, "Back in the sheet, and no longer withdrawn (1):")
	same(t, "students", present(), "0123456")
}

func TestMergeLeavesTheFileAloneIfTheSheetLooksWrong(t *testing.T) {
	class, export := classAndForm(t)
	before := read(t, class)
	says(t, allot(t, exitFailed, "import", export(answers(7, 9, "Art,Law")), "--into", class, "--withdraw-missing").stderr, "6 would be withdrawn, and only 0 stay", "--force")
	says(t, allot(t, exitFailed, "import", export(answers(0, 6, "Art,Lwa")), "--into", class).stderr, "form.csv:2: ", `did you mean "Law"`)
	form := export(answers(0, 6, "Law,Art"))
	says(t, allot(t, exitFailed, "import", form, "--into", class).stderr, "the wishes of 6 students would change")
	says(t, allot(t, exitFailed, "import", form, "--capacity", "5", "-o", class).stderr, "--force", "form.csv --into ")
	says(t, allot(t, exitFailed, "import", form, "--into", "seminars").stderr, "built-in example")
	for _, flags := range [][]string{{"--into", class, "-o", class}, {"--withdraw-missing", "-o", class}, {"--into", class, "--title", "x"}} {
		allot(t, exitUsage, append([]string{"import", form}, flags...)...)
	}
	same(t, "the file", read(t, class), before)
	says(t, allot(t, exitDone, "import", form, "--into", class, "--force").stdout, "6 changed")
}
