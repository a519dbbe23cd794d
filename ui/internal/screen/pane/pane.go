// Package pane draws the parts of the desk. A pane gets a read-only view, and says what its rows stand
// for and which intent opens them. All that it keeps is its own cursor, and rows that are costly to sort.
package pane

import (
	"strconv"

	"allot/model"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/session"
	"allot/ui/internal/text"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

// Pane is a table that keys can act on. It is a tab, or is opened on top of one.
type Pane interface {
	List() *widget.List
	Shape(v *scene.View) Shape
	// Content describes the table for a width. The view has an option to show. The result is nil once
	// what the pane is about is gone.
	Content(v *scene.View, width int) *Content
}

// Shape is how a pane shares a narrow window with the scatter, or with the reasons for a blockage.
type Shape int

// The shapes.
const (
	Beside Shape = iota
	Under
	Alone
	Whole // alone in a wide window too
)

// Content is a pane in one frame.
type Content struct {
	widget.Table
	Title  string // of a pane that is not a tab
	Hints  string // names the commands for the footer, the most useful first
	Select func(row int) Selection
	// Heading, if set, gives what a click on the title of a column does in place of sorting.
	Heading func(column int) intent.Intent
	// Brief is set if the detail of a row is a sentence or two, and has no use for more room.
	Brief bool
	// Pending is set while the rows are those of an earlier state or filter.
	Pending bool
}

// Selection is what the row under the cursor offers. Any part of it may be missing.
type Selection struct {
	scene.Subject
	Verb   string               // what Enter does
	Open   func() intent.Intent // does it
	Values func() intent.Intent // does it with values that she types
	Pin    func() intent.Intent // pins the row, where it stands for a wish
	// These are for a row that is no task, unit or change.
	Edit, Remove, AddPlace func() intent.Intent

	Outlook string // a sentence for the status line
	Detail  func(inside widget.Size) widget.Panel
}

// listed is the state that every pane has.
type listed struct{ list widget.List }

func (l *listed) List() *widget.List { return &l.list }

// besideUnlessBlocked is the shape of the main tables.
func besideUnlessBlocked(v *scene.View) Shape {
	if !v.Shown.HasOptions() {
		return Alone
	}
	return Beside
}

func opens(next intent.Intent) func() intent.Intent { return func() intent.Intent { return next } }

func cells(lines ...widget.Line) []widget.Line { return lines }

// nameColumn is as wide as the names need, within reason, and may leave a little space for the eye.
func nameColumn(title string, widest int) widget.Column {
	const least, slack = 12, 3
	return widget.Column{Title: title, Width: widest, Least: least, Most: widest + slack, Names: true}
}

func count(tone theme.Tone, n int) widget.Line { return widget.Text(tone, strconv.Itoa(n)) }

func namesOf(directory *session.Directory, indices []int, most int) string {
	return text.List(len(indices), most, func(i int) string { return directory.Labels[indices[i]] })
}

// wishTone is the colour of a choice. Scores have none.
func wishTone(s session.Situation, w model.Wish) theme.Tone {
	if !s.Book.Ranked() {
		return theme.Plain
	}
	return theme.Choice(w.Rank)
}

func shortWish(s session.Situation, w model.Wish) widget.Line {
	return widget.Text(wishTone(s, w), s.Book.ShortWish(w))
}

// wishColumn holds what [shortWish] gives.
func wishColumn(s session.Situation) widget.Column {
	if s.Book.Ranked() {
		sample := "1st"
		if _, unranked := s.Book.WorstRank(model.NoLimit); unranked {
			sample = "other"
		}
		return widget.Figures("Wish", sample)
	}
	title := "Score"
	if measure := s.Book.Words().Dissatisfaction; measure != "" {
		title = text.Capital(measure)
	}
	return widget.Figures(title, s.Book.ShortLimit(model.NoLimit)+".5")
}
