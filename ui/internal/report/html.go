package report

import (
	"bufio"
	_ "embed" // the page and its style sheet
	"fmt"
	"html/template"
	"io"
	"math"

	"allot/model"
	"allot/ui/internal/text"
)

var (
	//go:embed page.html
	pageSource string
	//go:embed page.css
	pageStyle string
)

// page is what page.html shows.
type page struct {
	Title, Scope, Standing string
	Style                  template.CSS
	Words                  model.Words
	Seed                   int64
	Cautions               []string
	Figures                []figure
	Choices                []choice
	Chart                  *chart
	Options                []option
	Unplaced, NoWishes     []absentee
	Rosters                []roster
	Largest                int // the longest bar among the loads
	Changes                []change
}

// option is a point of the frontier, compared with the chosen one.
type option struct {
	Number         int
	G2, G3         model.Number
	Chosen, Proven bool
	Difference     string
	AfterGap       bool
}

type absentee struct {
	Name, Wishes string
	Places       int
}

type roster struct {
	load
	Members []member
}

type member struct{ Name, Choice string }

func (d *digest) writeHTML(w io.Writer) error {
	layout, err := template.New("page").Funcs(template.FuncMap{
		"capital": text.Capital,
		"choice":  text.Choice,
		"percent": percent,
		"share":   func(part, whole int) float64 { return float64(part) / float64(max(whole, 1)) },
		"width":   func(share float64) string { return fmt.Sprintf("%.1f%%", 100*share) },
	}).Parse(pageSource)
	if err != nil {
		return err
	}
	buffered := bufio.NewWriter(w)
	if err := layout.Execute(buffered, d.page()); err != nil {
		return err
	}
	return buffered.Flush()
}

// percent never rounds a few to none, or most to all.
func percent(share float64) string {
	switch rounded := math.Round(100 * share); {
	case rounded == 0 && share > 0:
		return "<1%"
	case rounded == 100 && share < 1:
		return ">99%"
	default:
		return fmt.Sprintf("%.0f%%", rounded)
	}
}

func (d *digest) page() page {
	p := page{
		Title: d.title(), Scope: d.scope(), Standing: d.standing(), Style: template.CSS(pageStyle),
		Words: d.Problem.Words, Seed: d.Problem.Seed,
		Cautions: d.cautions(), Figures: d.figures(), Choices: d.choices(), Changes: d.changes(),
		Chart: d.chart(), Options: d.options(),
	}
	name := d.distinctNames()
	absentees := func(why status) (list []absentee) {
		for _, short := range d.missing[why] {
			list = append(list, absentee{name(short.task), d.wishList(short.task), short.places})
		}
		return list
	}
	p.Unplaced, p.NoWishes = absentees(unplaced), absentees(noWishes)
	for u, l := range d.loads {
		members := make([]member, l.Taken)
		for i, at := range d.rosters[u] {
			members[i] = member{name(at.task), "–"}
			if at.wish.Rank > 0 {
				members[i].Choice = text.Ordinal(at.wish.Rank)
			}
		}
		p.Rosters = append(p.Rosters, roster{l, members})
		p.Largest = max(p.Largest, l.Capacity, l.Taken)
	}
	return p
}

// distinctNames adds the id to a name that two people share.
func (d *digest) distinctNames() func(*model.Task) string {
	bearer, shared := map[string]string{}, map[string]bool{}
	for _, task := range d.Problem.Tasks {
		if person, seen := bearer[task.Label()]; seen && person != task.Person {
			shared[task.Label()] = true
		}
		bearer[task.Label()] = task.Person
	}
	return func(task *model.Task) string {
		if shared[task.Label()] {
			return task.Label() + " (" + task.ID + ")"
		}
		return task.Label()
	}
}

// options are the two ends of the frontier and the chosen point's neighbours.
func (d *digest) options() (options []option) {
	const neighbours = 2
	previous := 0
	for i, point := range d.points {
		near := d.chosen >= 0 && max(i-d.chosen, d.chosen-i) <= neighbours
		if near || i == 0 || i == len(d.points)-1 {
			options = append(options, option{i + 1, point.G2, point.G3, i == d.chosen, point.Proven, d.difference(point.Criteria), i > previous+1})
			previous = i
		}
	}
	return options
}

func (d *digest) difference(other model.Criteria) string {
	compare := func(change model.Number) string {
		if change < 0 {
			return (-change).String() + " less"
		}
		return change.String() + " more"
	}
	return fmt.Sprintf("%s dissatisfaction, costs %s", compare(other.G2-d.criteria.G2), compare(other.G3-d.criteria.G3))
}

// Regular counts the regular places that are taken.
func (r roster) Regular() int { return r.Taken - r.Extra }

// Free counts the regular places that are not.
func (r roster) Free() int { return r.Capacity - r.Regular() }
