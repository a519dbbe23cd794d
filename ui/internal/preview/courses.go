package preview

import (
	"strconv"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"allot/model"
	"allot/model/sheet"
	"allot/ui/internal/preview/setting"
	"allot/ui/internal/text"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

// figures are the columns of the table of courses.
var figures = []struct {
	setting.Setting
	width int
	of    func(model.Unit) string
}{
	{setting.CapacityOf, 7, describeCapacity},
	{setting.ExtraOf, 7, func(u model.Unit) string { return strconv.Itoa(u.Maximum() - u.Capacity) }},
	{setting.ExtraCostOf, 14, describeCosts},
	{setting.MinimumOf, 8, func(u model.Unit) string { return strconv.Itoa(u.Minimum) }},
}

// describeCosts leaves out the last cost's repeats.
func describeCosts(unit model.Unit) string {
	const most = 50
	var costs []model.Number
	for i, tier := range unit.Extra {
		for n := 0; n < min(tier.Places, most) && (n == 0 || i < len(unit.Extra)-1); n++ {
			costs = append(costs, tier.Cost)
		}
	}
	return setting.Numbers(costs)
}

type cell struct{ unit, figure int }

// courseTable is a dialog in which she types each course's figures.
type courseTable struct {
	units        []model.Unit
	firstChoices []int
	options      sheet.Options // with what she has typed
	done         func(sheet.Options)

	list   widget.List
	figure int
	typed  map[cell]string
	typing bool // in the cell under the cursor; otherwise the first letter replaces it
	table  *widget.Table
	err    error
}

func (c *courseTable) here() cell { return cell{c.list.Cursor, c.figure} }

func (c *courseTable) value(at cell) string {
	if typed, ok := c.typed[at]; ok {
		return typed
	}
	return figures[at.figure].of(c.units[at.unit])
}

func (c *courseTable) Press(k tea.KeyMsg) bool {
	c.err = nil
	switch key := k.String(); {
	case key == "esc":
		return true
	case k.Type == tea.KeyRunes || k.Type == tea.KeySpace:
		if !c.typing {
			c.typed[c.here()] = ""
		}
		c.retype(c.typed[c.here()] + text.Clean(string(k.Runes)))
	case key == "backspace":
		letters := []rune(c.value(c.here()))
		c.retype(string(letters[:max(0, len(letters)-1)]))
	case key == "delete" || key == "ctrl+u":
		c.retype("")
	case !c.leaveCell():
	case key == "enter":
		c.done(c.options)
		return true
	default:
		c.move(key)
	}
	return false
}

func (c *courseTable) retype(value string) { c.typed[c.here()], c.typing = value, true }

// leaveCell takes what she typed, and reports whether it could be read.
func (c *courseTable) leaveCell() bool {
	if c.typing {
		c.err = figures[c.figure].Set(&c.options, c.units[c.list.Cursor].ID+"="+strings.TrimSpace(c.typed[c.here()]))
		c.typing = c.err != nil
	}
	return c.err == nil
}

func (c *courseTable) move(key string) {
	switch position := c.list.Cursor*len(figures) + c.figure; key {
	case "left":
		c.figure = max(0, c.figure-1)
	case "right":
		c.figure = min(len(figures)-1, c.figure+1)
	case "tab", "shift+tab":
		position += map[string]int{"tab": 1, "shift+tab": -1}[key]
		position = max(0, min(position, len(c.units)*len(figures)-1))
		c.list.Cursor, c.figure = position/len(figures), position%len(figures)
	default:
		c.table.Move(&c.list, key)
	}
}

// Click selects a course, and its next figure on a further click.
func (c *courseTable) Click(line int) bool {
	if row, ok := c.table.RowAt(&c.list, line); ok && c.leaveCell() {
		if row == c.list.Cursor {
			c.figure = (c.figure + 1) % len(figures)
		}
		c.list.Cursor = row
	}
	return false
}

func (c *courseTable) row(u int) []widget.Line {
	cells := []widget.Line{widget.Plain(c.units[u].Label()), widget.Text(theme.Choice(1), strconv.Itoa(c.firstChoices[u]))}
	for f := range figures {
		at, tone := cell{u, f}, theme.Plain
		if _, edited := c.typed[at]; edited {
			tone = theme.Accent
		}
		line := widget.Text(tone, c.value(at)+" ")
		if at == c.here() {
			line = widget.Text(theme.Selected, "["+c.value(at)+"]")
		}
		cells = append(cells, line)
	}
	return cells
}

func (c *courseTable) Place(room widget.Size) (widget.Panel, widget.Rect) {
	const remarkHeight = 3
	at := dialogRect(room, 1+len(c.units)+remarkHeight)
	area := widget.InsideFlush(at.Size)
	area.Height -= remarkHeight
	c.table = &widget.Table{Columns: []widget.Column{{Title: "Course", Most: at.Width, Names: true}, widget.Figures("1st choice", "")}, Count: len(c.units), Row: c.row}
	for _, f := range figures {
		c.table.Columns = append(c.table.Columns, widget.Column{Title: f.Label + " ", Width: f.width + 1, Right: true})
	}
	c.table.Fit(&c.list, area)
	panel := c.table.Panel(&c.list, true)
	tone, remark := theme.Muted, figures[c.figure].Help
	if c.err != nil {
		tone, remark = theme.Bad, c.err.Error()
	}
	panel.Title = widget.Text(theme.Strong, "Each course")
	panel.Body = append(widget.Block(panel.Body, area.Height+1), widget.Hang(widget.Space(widget.CursorWidth), tone, widget.Sentence(remark), area.Width)...)
	return panel, at
}

func (c *courseTable) Hints() []widget.Hint {
	return []widget.Hint{
		widget.Does("0-9", "type"), widget.Does("↑ ↓", "course"), widget.Does("tab", "next figure"), widget.Does("enter", "done"),
		{Keys: "esc", Label: "cancel", Always: true},
	}
}
