package screen

import (
	"fmt"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/viewport"
	tea "github.com/charmbracelet/bubbletea"
)

// page is a text that fills the window and scrolls.
type page struct {
	title   string
	content func(e *env, width int) []string

	viewport viewport.Model
	window   size // that the viewport was filled for
}

func newPage(title string, content func(*env, int) []string) *page {
	return &page{title: title, content: content, viewport: viewport.New(0, 0)}
}

func textOf(s string) func(*env, int) []string {
	return func(_ *env, width int) []string { return wrap(s, width) }
}

func (p *page) fit(e *env) {
	if window := e.window.usable(); p.window != window {
		const titleAndFooter = 4
		p.window, p.viewport.Width, p.viewport.Height = window, window.inner(), window.height-titleAndFooter
		p.viewport.SetContent(strings.Join(p.content(e, window.inner()), "\n"))
	}
}

func (p *page) scroll(e *env, msg tea.Msg) {
	p.fit(e)
	switch k, _ := msg.(tea.KeyMsg); k.Type {
	case tea.KeyHome:
		p.viewport.GotoTop()
	case tea.KeyEnd:
		p.viewport.GotoBottom()
	default:
		p.viewport, _ = p.viewport.Update(msg)
	}
}

func (p *page) press(d *desk, k tea.KeyMsg) {
	switch k.String() {
	case "esc", "enter", "q", "?":
		d.closeDialog()
	default:
		p.scroll(d.env, k)
	}
}

func (p *page) lines(e *env) []string {
	p.fit(e)
	more := ""
	if left := p.viewport.TotalLineCount() - p.viewport.YOffset - p.viewport.Height; left > 0 {
		more = e.paint(muted, alignRight(fmt.Sprintf("%d more below", left), p.viewport.Width))
	}
	lines := append([]string{e.paint(strong, p.title), ""}, strings.Split(p.viewport.View(), "\n")...)
	return append(lines, more)
}

func (p *page) hints() []key.Binding {
	return []key.Binding{hint("↑ ↓", "scroll"), hint("space", "next page"), hint("esc", "back")}
}
