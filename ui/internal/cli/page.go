package cli

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"regexp"
	"strings"

	"github.com/charmbracelet/x/ansi"
	"golang.org/x/term"

	"allot/ui/internal/text"
)

func isTerminal(stream any) bool {
	file, ok := stream.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// terminalWidth is 0 for a file or a pipe.
func terminalWidth(w io.Writer) int {
	file, ok := w.(*os.File)
	if !ok {
		return 0
	}
	width, _, err := term.GetSize(int(file.Fd()))
	if err != nil {
		return 0
	}
	return width
}

// page prints a readable answer. It cleans every line, so that users' text stays
// text, and wraps lines only on a terminal. Flush returns the first error.
type page struct {
	out   *bufio.Writer
	width int
	err   error
}

func newPage(w io.Writer) *page { return &page{out: bufio.NewWriter(w), width: terminalWidth(w)} }

func (p *page) line(format string, args ...any) { p.item("", fmt.Sprintf(format, args...)) }

func (p *page) blank() { p.write("") }

// item prints a paragraph whose further lines start under the end of its marker.
func (p *page) item(marker, paragraph string) {
	const narrowest = 20
	paragraph = text.Clean(paragraph)
	indent := ansi.StringWidth(marker)
	if room := p.width - indent; room >= narrowest {
		paragraph = strings.ReplaceAll(wrapWords(paragraph, room), "\n", "\n"+strings.Repeat(" ", indent))
	}
	p.write(marker + paragraph)
}

// wrapWords breaks at spaces alone; ansi.Wordwrap would split flags at their hyphens.
func wrapWords(s string, width int) string {
	var wrapped strings.Builder
	used := 0
	for i, word := range strings.Split(s, " ") {
		cells := ansi.StringWidth(word)
		switch {
		case i > 0 && used+1+cells > width:
			wrapped.WriteByte('\n')
			used = 0
		case i > 0:
			wrapped.WriteByte(' ')
			used++
		}
		wrapped.WriteString(word)
		used += cells
	}
	return wrapped.String()
}

// command prints a command line to be copied, so never on two lines.
func (p *page) command(words ...string) { p.write("  " + text.Clean(strings.Join(words, " "))) }

// table prints rows whose cells are aligned right, except the last, a remark.
func (p *page) table(rows [][]string) {
	widths := make([]int, len(rows[0])-1)
	for _, row := range rows {
		for i := range widths {
			widths[i] = max(widths[i], ansi.StringWidth(text.Clean(row[i])))
		}
	}
	for _, row := range rows {
		var line strings.Builder
		for i, width := range widths {
			cell := text.Clean(row[i])
			line.WriteString(strings.Repeat(" ", 2+width-ansi.StringWidth(cell)) + cell)
		}
		p.write(strings.TrimRight(line.String()+"  "+row[len(widths)], " "))
	}
}

func (p *page) write(line string) {
	if p.err == nil {
		_, p.err = p.out.WriteString(line + "\n")
	}
}

// Flush ends the page.
func (p *page) Flush() error { return p.out.Flush() }

var (
	plainWord = regexp.MustCompile(`^[\pL\pN_./:@+-]+$`)
	expanding = regexp.MustCompile("[\"$`!]")
)

// shellWord quotes a name for a command line that the user may copy. Double
// quotes are preferred because the shells of Windows read them too.
func shellWord(name string) string {
	switch {
	case plainWord.MatchString(name):
		return name
	case !expanding.MatchString(name):
		return `"` + name + `"`
	}
	return "'" + strings.ReplaceAll(name, "'", `'\''`) + "'"
}
