package cli

import (
	"encoding/json"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"syscall"
	"testing"

	"allot/scenarios"
)

type result struct {
	stdout, stderr string
}

// allot runs a command line, and requires an exit status.
func allot(t *testing.T, status int, args ...string) result {
	t.Helper()
	var stdout, stderr strings.Builder
	if got := Run(t.Context(), args, strings.NewReader(""), &stdout, &stderr); got != status {
		t.Fatalf("allot %s: exit status %d, want %d\n%s", strings.Join(args, " "), got, status, &stderr)
	}
	return result{stdout.String(), stderr.String()}
}

func decode[T any](t *testing.T, r result) (value T) {
	t.Helper()
	if err := json.Unmarshal([]byte(r.stdout), &value); err != nil {
		t.Fatalf("%v in %s", err, r.stdout)
	}
	return value
}

func write(t *testing.T, name, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func read(t *testing.T, path string) string {
	t.Helper()
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

// extended writes an example with more tables at its end.
func extended(t *testing.T, name, more string) string {
	t.Helper()
	example, _ := scenarios.Find(name)
	return write(t, "case.toml", string(example.Source)+"\n"+more)
}

const endless = "testdata/endless.toml"

func same[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("%s:\n got %+v\nwant %+v", what, got, want)
	}
}

func says(t *testing.T, output string, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if !strings.Contains(output, phrase) {
			t.Errorf("%q is missing from:\n%s", phrase, output)
		}
	}
}

func TestMistakesGetAStatusAndAMend(t *testing.T) {
	t.Chdir(filepath.Dir(write(t, "wishes.csv", "name,first\nAda,Law\n")))
	for _, c := range []struct {
		status     int
		line, mend string
	}{
		{exitUsage, "", "needs a terminal"},
		{exitUsage, "paper-blocked", "allot check paper-blocked"},
		{exitUsage, "wishes.csv", "allot import wishes.csv"},
		{exitUsage, "chek paper-blocked", `did you mean "check"?`},
		{exitUsage, "frobnicate paper-blocked", `no command "frobnicate"`},
		{exitUsage, "paper-blocked check", "a command comes before its file"},
		{exitUsage, "check", "needs FILE"},
		{exitUsage, "check paper-blocked --jsn", "allot check --help"},
		{exitUsage, "check paper-blocked --threshold -1", "negative"},
		{exitUsage, "check paper-blocked --threshold 2,5", "such as 12 or 2.5"},
		{exitUsage, "check paper-blocked --max-actions -1", "negative"},
		{exitUsage, "solve paper-blocked --threshold 3 --all-thresholds", "--threshold and --all-thresholds do not go together"},
		{exitUsage, "solve paper-blocked --method slow", "fast or paper"},
		{exitUsage, "solve paper-blocked --time-limit soon", "such as 30s"},
		{exitUsage, "solve paper-blocked --time-limit 0", "above zero"},
		{exitUsage, "export paper-compromise", "-o result.csv"},
		{exitUsage, "export paper-compromise -o a.xls", "--format"},
		{exitUsage, "export paper-compromise -o a.csv --pick best", "balanced, min-g2, min-g3, min-moves or nearest"},
		{exitUsage, "export paper-compromise -o a.csv --bookmark 1 --partial", "partial"},
		{exitUsage, "export paper-compromise -o a.html --moodle-course X", "--format moodle"},
		{exitUsage, "why paper-compromise", "needs TASK"},
		{exitUsage, "why paper-compromise Ada Moreau", "in quotes"},
		{exitUsage, "completion tcsh", "tcsh"},
		{exitFailed, "missing.toml", "missing.toml: there is no such file"},
		{exitFailed, "check missing.toml", "missing.toml: there is no such file"},
		{exitFailed, "check paper-bloked", `the built-in example "paper-blocked"?`},
		{exitFailed, "solve wishes.csv", "allot import wishes.csv"},
		{exitFailed, "examples nothing", "paper-compromise"},
		{exitFailed, "export paper-compromise -o a.csv --max-g2 7", "the least is 8"},
		{exitFailed, "export paper-compromise -o a.csv --max-g3 2.5", "the least is 3"},
		{exitFailed, "export paper-compromise -o nowhere/a.csv", "folder does not exist"},
		{exitFailed, "export paper-compromise -o . --format csv --force", "is a folder"},
		{exitBlocked, "export paper-blocked -o a.csv", "--partial"},
		{exitBlocked, "why paper-compromise t1 --threshold 3", "allot check paper-compromise --threshold 3"},
	} {
		r := allot(t, c.status, strings.Fields(c.line)...)
		says(t, r.stderr, c.mend)
		same(t, c.line+": standard output", r.stdout, "")
	}
	left, _ := filepath.Glob("*")
	same(t, "files", left, []string{"wishes.csv"})
}

func TestAFaultInTheFileNamesItsLine(t *testing.T) {
	path := write(t, "case.toml", "[[unit]]\nid = \"a\"\ncapcity = 2\n")
	says(t, allot(t, exitFailed, "check", path).stderr, path+":3:", "capacity")
}

func TestAFileComesBeforeTheExampleOfItsName(t *testing.T) {
	source := allot(t, exitDone, "examples", "paper-compromise").stdout
	t.Chdir(filepath.Dir(write(t, "paper-blocked", source)))
	says(t, allot(t, exitDone, "check", "paper-blocked").stdout, "Everyone fits")
	if err := os.Mkdir("paper-compromise", 0o700); err != nil {
		t.Fatal(err)
	}
	says(t, allot(t, exitDone, "check", "paper-compromise").stdout, "Everyone fits")
}

func TestExamples(t *testing.T) {
	list := allot(t, exitDone, "examples").stdout
	for _, example := range scenarios.All() {
		says(t, list, example.Name, example.Summary)
		same(t, example.Name, allot(t, exitDone, "examples", example.Name).stdout, string(example.Source))
	}
}

type failingWriter struct{ err error }

func (w failingWriter) Write([]byte) (int, error) { return 0, w.err }

func TestAClosedPipeIsQuietButAFullDiskIsNot(t *testing.T) {
	for line, status := range map[string]int{
		"examples": exitDone, "examples paper-blocked": exitDone, "solve paper-compromise": exitDone,
		"export paper-compromise -o -": exitDone, "why paper-compromise t4 --json": exitDone,
		"check paper-blocked": exitBlocked, "check paper-blocked --json": exitBlocked,
	} {
		var stderr strings.Builder
		same(t, line, Run(t.Context(), strings.Fields(line), nil, failingWriter{syscall.EPIPE}, &stderr), status)
		same(t, line, stderr.String(), "")
		same(t, line, Run(t.Context(), strings.Fields(line), nil, failingWriter{syscall.ENOSPC}, &stderr), exitFailed)
		says(t, stderr.String(), syscall.ENOSPC.Error())
	}
}

func TestAUsersTextNeverReachesTheTerminalAsAControl(t *testing.T) {
	const odd = `"a\u001b[2J\u009b\u202e"`
	path := write(t, "odd.toml", strings.ReplaceAll(`title = ODD
[[unit]]
id = ODD
capacity = 1
extra = [1]
[[task]]
id = "x"
name = ODD
wishes = { ODD = 1 }
[[task]]
id = "y"
name = ODD
wishes = { ODD = 2 }
`, "ODD", odd))
	for _, r := range []result{
		allot(t, exitBlocked, "check", path, "--threshold", "1"),
		allot(t, exitBlocked, "check", path, "--threshold", "1", "--json"),
		allot(t, exitDone, "solve", path, "--assignments"),
		allot(t, exitDone, "why", path, "x"),
		allot(t, exitFailed, "why", path, "a"),
	} {
		if output := r.stdout + r.stderr; strings.ContainsAny(output, "\x1b\u009b\u202e") || !strings.Contains(output, "[2J") {
			t.Errorf("got %q", output)
		}
	}
}

func TestVersionAndCompletion(t *testing.T) {
	says(t, allot(t, exitDone, "--version").stdout, "allot ")
	for _, shell := range []string{"bash", "zsh", "fish", "powershell"} {
		says(t, allot(t, exitDone, "completion", shell).stdout, "__complete")
	}
	for line, offer := range map[string]string{
		"check paper-b": "paper-blocked\n", "examples paper-c": "paper-compromise\n", "why paper-blocked t": "t5\n",
		"export x --pick m": "min-g2\n", "export x --format m": "moodle\n",
	} {
		says(t, allot(t, exitDone, strings.Fields("__complete "+line)...).stdout, offer)
	}
}

func TestShellWord(t *testing.T) {
	for name, want := range map[string]string{
		"é/a-1.toml": "é/a-1.toml", "my class.toml": `"my class.toml"`, `C:\a.toml`: `"C:\a.toml"`, "it's $5": `'it'\''s $5'`,
	} {
		same(t, name, shellWord(name), want)
	}
}

func TestLinesWrapAtSpacesUnderTheirMarker(t *testing.T) {
	var out strings.Builder
	p := newPage(&out)
	p.width = 24
	p.item(" 1. ", "To see all, add --max-actions 王小明 now")
	if err := p.Flush(); err != nil {
		t.Fatal(err)
	}
	same(t, "item", out.String(), " 1. To see all, add\n    --max-actions 王小明\n    now\n")
}
