package screen

import (
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"

	tea "github.com/charmbracelet/bubbletea"
)

// openEditor gives the terminal to her editor, and takes it back when that ends. bubbletea does not
// turn the mouse on again by itself.
func openEditor(path string, done func(error) tea.Msg) tea.Cmd {
	return tea.Sequence(tea.ExecProcess(editorCommand(path), done), tea.EnableMouseCellMotion)
}

// editorCommand takes VISUAL or EDITOR as git does: as the start of a command line, which may have
// arguments. The path is never part of that line, and is absolute lest it pass for an option.
func editorCommand(path string) *exec.Cmd {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	editor := strings.TrimSpace(cmp.Or(os.Getenv("VISUAL"), os.Getenv("EDITOR")))
	if runtime.GOOS != "windows" {
		return exec.Command("sh", "-c", cmp.Or(editor, usualEditor())+` "$1"`, "sh", path)
	}
	program, arguments := splitProgram(cmp.Or(editor, "notepad"))
	return exec.Command(program, append(arguments, path)...)
}

// usualEditor is one that shows its own keys, if there is one.
func usualEditor() string {
	for _, editor := range []string{"nano", "editor"} {
		if _, err := exec.LookPath(editor); err == nil {
			return editor
		}
	}
	return "vi"
}

// splitProgram allows for a program whose path has spaces, with or without quotes.
func splitProgram(line string) (program string, arguments []string) {
	if quoted, opens := strings.CutPrefix(line, `"`); opens {
		program, rest, _ := strings.Cut(quoted, `"`)
		return program, strings.Fields(rest)
	}
	if _, err := exec.LookPath(line); err == nil {
		return line, nil
	}
	words := strings.Fields(line)
	return words[0], words[1:]
}
