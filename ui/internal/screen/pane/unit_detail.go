package pane

import (
	"fmt"
	"maps"
	"slices"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/answers"
	"allot/ui/internal/choice"
	"allot/ui/internal/phrase"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/screen/steer"
	"allot/ui/internal/session"
	"allot/ui/internal/text"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

// unitDetail says what one more place would bring and, as far as there is room, who is in and who is out.
func unitDetail(v *scene.View, u int, inside widget.Size) widget.Panel {
	o := v.Shown
	s := o.Situation
	away := answers.TurnedAway(s, o.Outcome, u).Ask(v.Answers)
	panel := widget.Panel{Title: widget.Text(theme.Strong, s.Names.Units.Labels[u])}
	if away.Known {
		panel.Caption = widget.Muted(fmt.Sprintf("%d placed, %d turned away", o.Outcome.Loads[u], choice.PeopleAmong(s.Problem, away.Value)))
	}
	// The prospect keeps its height while it is worked out, so that the names below hold still.
	const prospectHeight = 2
	prospect := widget.Wrap(theme.Plain, prospectOf(v, u), inside.Width)
	panel.Body = slices.Concat(widget.Block(prospect, max(prospectHeight, len(prospect))), widget.Wrap(theme.Muted, placesOf(o, u), inside.Width))
	roster := rosterOf(o, u)
	room := inside.Height - len(panel.Body)
	share := room * len(roster) / max(1, len(roster)+len(away.Value))
	placed := namesUnder("Placed", o, roster, u, widget.Size{Width: inside.Width, Height: min(room, max(share, room/2))})
	turned := namesUnder("Turned away, and how much they wanted it", o, away.Value, u, widget.Size{Width: inside.Width, Height: room - len(placed)})
	panel.Body = slices.Concat(panel.Body, placed, turned)
	return panel
}

// namesUnder sets names in columns under a heading, each with what the unit is to her.
func namesUnder(heading string, o scene.Option, tasks []int, u int, area widget.Size) []widget.Line {
	s, width := o.Situation, wishColumn(o.Situation).Width
	const above = 2
	names := widget.Columns(len(tasks), func(i int) widget.Line {
		w, _ := s.Wish(tasks[i], u)
		return widget.Join(shortWish(s, w).Right(width), widget.Plain(" "+s.Names.Tasks.Labels[tasks[i]]))
	}, width+1+min(s.Names.Tasks.Widest, 22), widget.Size{Width: area.Width, Height: area.Height - above})
	if len(names) == 0 {
		return nil
	}
	return append([]widget.Line{nil, widget.Text(theme.Strong, heading)}, names...)
}

func rosterOf(o scene.Option, u int) []int {
	var tasks []int
	for t, units := range o.Outcome.Assignment {
		if slices.Contains(units, u) {
			tasks = append(tasks, t)
		}
	}
	return tasks
}

func rosterPlaces(o scene.Option, u int) (places []scene.Place, name string) {
	s := o.Situation
	for _, t := range rosterOf(o, u) {
		places = append(places, scene.Place{Task: s.Tasks[t].ID, Unit: s.Units[u].ID})
	}
	return places, "the roster of " + s.Units[u].Label()
}

// placesOf gives a unit's sizes and prices.
func placesOf(o scene.Option, u int) string {
	unit := o.Situation.Units[u]
	if o.Situation.Closed(u) {
		return ""
	}
	said := text.Count(unit.Capacity, "regular place")
	if last, priced := unit.LastCost(); priced {
		said += fmt.Sprintf(", %d extra at %s", unit.Maximum()-unit.Capacity, steer.Span(o.Situation.Book.Money, unit.Extra[0].Cost, last))
	}
	if unit.Minimum > 0 {
		said += fmt.Sprintf(", at least %d", unit.Minimum)
	}
	if unit.Optional {
		said += ", or cancelled"
	}
	if unit.RunningCost > 0 {
		said += ". Running it costs " + o.Situation.Book.Money(unit.RunningCost)
	}
	if meets := phrase.Meets(unit); meets != "" {
		said += ". It meets " + meets
	}
	for _, field := range slices.Sorted(maps.Keys(unit.Info)) {
		said += ". " + text.Capital(field) + ": " + unit.Info[field]
	}
	return said + "."
}

// prospectOf says what one more place in a unit would bring, or nothing while that is worked out.
func prospectOf(v *scene.View, u int) string {
	o := v.Shown
	s := o.Situation
	if s.Closed(u) {
		return "It is closed. Press c to open it again."
	}
	if choice.Cancelled(s.Problem, o.Outcome, u) {
		return "This option cancels it." + toRun(s, s.Units[u])
	}
	if s.Units[u].RunningCost > 0 && o.Outcome.Loads[u] == 0 {
		return "Nobody is in it." + toRun(s, s.Units[u])
	}
	if free := s.Units[u].Capacity - o.Outcome.Loads[u]; free > 0 {
		return fmt.Sprintf("It has room for %d more, at no cost.", free)
	}
	answer := answers.Prospects(s, o.Outcome).Ask(v.Answers)
	if !answer.Known {
		return ""
	}
	prospect := answer.Value[u]
	switch {
	case prospect.Kind == solver.NoPlace:
		return "It is full, and the file locks its size."
	case len(prospect.Moves) == 0 && !prospect.Best:
		return "Under the rules, no single move could use one more place here."
	case len(prospect.Moves) == 0 && s.MoveRule() == model.FewestMoves:
		return "One more place here would spare " + s.Book.Nobody() + " a move."
	case len(prospect.Moves) == 0:
		return "One more place here would help " + s.Book.Nobody() + "."
	}
	said := "One more place " + benefit(o, prospect)
	if others := len(prospect.Moves) - 1; others > 0 {
		said += fmt.Sprintf(", and moves %d more", others)
	}
	if prospect.Kind == solver.NewPlace {
		return fmt.Sprintf("%s. At %s, that is %s in all.", said, s.Book.Money(prospect.Price), s.Book.Money(o.Outcome.G3+prospect.Effect.G3))
	}
	return fmt.Sprintf("%s, %s in all.", said, s.Book.For(o.Outcome.G3+prospect.Effect.G3))
}

// toRun says what it takes to run a unit.
func toRun(s session.Situation, unit model.Unit) string {
	var takes []string
	if unit.Minimum > 1 {
		takes = append(takes, s.Book.People(unit.Minimum))
	}
	if unit.RunningCost > 0 {
		takes = append(takes, s.Book.Money(unit.RunningCost))
	}
	if len(takes) == 0 {
		return ""
	}
	return " Running it takes " + text.Join(takes, "and") + "."
}

// benefit names whoever gains most from a prospect.
func benefit(o scene.Option, prospect solver.Prospect) string {
	s := o.Situation
	gain := func(m solver.Move) model.Number {
		from, had := s.Wish(m.Task, m.From)
		to, has := s.Wish(m.Task, m.To)
		switch {
		case !has:
			return -model.MaxNumber
		case !had:
			return model.MaxNumber
		}
		return from.Dissatisfaction - to.Dissatisfaction
	}
	best := slices.MaxFunc(prospect.Moves, func(a, b solver.Move) int { return int(gain(a) - gain(b)) })
	name := s.Names.Tasks.Labels[best.Task]
	to, _ := s.Wish(best.Task, best.To)
	switch {
	case best.From == scene.None:
		return "lets " + name + " in"
	case slices.Contains(s.PublishedUnits(best.Task), best.To):
		return "lets " + name + " stay as told"
	case gain(best) <= 0:
		return "brings " + s.Names.Tasks.Labels[prospect.Moves[0].Task] + " here"
	case s.Book.Ranked() && to.Rank > 0:
		return "gives " + name + " " + text.Article(s.Book.Wish(to))
	}
	if s.Words.Dissatisfaction == "" {
		return "lowers the dissatisfaction of " + name + " by " + gain(best).String()
	}
	return "saves " + s.Book.Score(gain(best)) + " for " + name
}
