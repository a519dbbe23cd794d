// Package board arranges the panes in the window. It knows which one is in front, and turns the mouse
// into intents.
package board

import (
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/pane"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

// Board is the body of the desk.
type Board struct {
	tabs    tabs
	glances glances

	// Of the last frame.
	view    *scene.View
	content *pane.Content
	layout  layout
}

// Front is the pane that takes the keys, as it is in one frame.
type Front struct {
	*pane.Content
	Selected    pane.Selection
	Arrangement widget.Arrangement
	Opened      bool // it lies on top of a tab
}

// New starts on the table of units.
func New() *Board { return &Board{tabs: newTabs(), glances: newGlances()} }

// Prepare fills the pane in front for a view. [Board.DrawOn] follows it.
func (b *Board) Prepare(v *scene.View, width int) Front {
	b.view, b.content, b.layout = v, nil, layout{}
	if v.Shown.Verdict == nil {
		return Front{Content: &pane.Content{}}
	}
	b.tabs.follow(v)
	for b.fill(width); b.content == nil; b.fill(width) {
		b.tabs.pop()
	}
	list := b.tabs.front().List()
	front := Front{Content: b.content, Arrangement: list.Arrangement, Opened: len(b.tabs.stack) > 1}
	if b.content.Select != nil && b.content.Count > 0 {
		front.Selected = b.content.Select(max(0, min(list.Cursor, b.content.Count-1)))
	}
	return front
}

func (b *Board) fill(width int) {
	p := b.tabs.front()
	_, main, _ := columns(widget.Rect{Size: widget.Size{Width: width, Height: 1}}, p.Shape(b.view))
	b.content = p.Content(b.view, widget.InsideFlush(main.Size).Width)
}

// DrawOn draws all panels into the body.
func (b *Board) DrawOn(canvas []widget.Line, body widget.Rect, selected pane.Selection) {
	if b.content == nil {
		return
	}
	v, shape := b.view, b.tabs.front().Shape(b.view)
	side, _, _ := columns(body, shape)
	if side.Empty() {
		side = body
	}
	summary := pane.Summary(v, widget.Inside(side.Size).Width)
	n := needs{pane: b.content.Height() + 2, summary: len(summary.Body) + 2, detail: selected.Detail != nil, brief: b.content.Brief}
	if b.showsReasons() {
		n.reasons = len(pane.Reasons(v, widget.Inside(side.Size)).Body) + 2
	}
	b.layout = arrange(body, shape, n)
	b.drawSide(canvas)
	summary.DrawOn(canvas, b.layout.summary)
	b.drawPane(canvas)
	if at := b.layout.detail; !at.Empty() {
		selected.Detail(widget.Inside(at.Size)).DrawOn(canvas, at)
	}
	shown, front := b.tabs.visible(v)
	b.glances.drawOn(canvas, v, shown[front].title, b.layout.spare)
}

// showsReasons reports whether the reasons for a blockage take the scatter's place.
func (b *Board) showsReasons() bool {
	return !b.view.Shown.HasOptions() || b.tabs.front().Shape(b.view) == pane.Under
}

func (b *Board) drawSide(canvas []widget.Line) {
	switch at := b.layout.side; {
	case at.Empty():
	case b.showsReasons():
		pane.Reasons(b.view, widget.Inside(at.Size)).DrawOn(canvas, at)
	default:
		pane.Scatter(b.view, widget.InsideFlush(at.Size)).DrawOn(canvas, at)
	}
	if at := b.layout.step; !at.Empty() {
		pane.NextStep(b.view, widget.Inside(at.Size)).DrawOn(canvas, at)
	}
}

// drawPane names a pane that was opened in place of the tabs, as Esc is then the way back to them.
func (b *Board) drawPane(canvas []widget.Line) {
	at, list := b.layout.pane, b.tabs.front().List()
	b.content.Fit(list, widget.InsideFlush(at.Size))
	panel := b.content.Panel(list, true)
	if bar := b.tabs.bar(b.view); len(b.tabs.stack) > 1 {
		panel.Title = widget.Muted(bar.Names[bar.Front]+" › ").Add(theme.Accent, b.content.Title)
	} else {
		panel.Aside, _ = bar.Draw(at.Width)
	}
	panel.DrawOn(canvas, at)
}

// Perform carries out an intent on the last frame.
func (b *Board) Perform(i intent.OnBoard) {
	if _, seeks := i.(intent.ShowRow); b.content == nil && !seeks {
		return
	}
	switch i := i.(type) {
	case intent.Turn:
		b.tabs.turn(b.view, i.By)
	case intent.Move:
		b.content.Move(b.tabs.front().List(), i.Key)
	case intent.Arrange:
		b.tabs.front().List().Arrange(i.As)
	case intent.Back:
		b.tabs.pop()
	default:
		b.tabs.open(i)
	}
}
