package report

import (
	"bufio"
	_ "embed" // the page and its style sheet
	"fmt"
	"html/template"
	"io"
	"strconv"

	"golang.org/x/text/runes"
	"golang.org/x/text/transform"

	"allot/model"
	"allot/ui/internal/choice"
	"allot/ui/internal/phrase"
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
	Style template.CSS
	Book  *phrase.Book
	Words model.Words

	Title, Dateline, Headline, Tally string
	Scale, Ranking, Lottery          string
	TotalLabel, FirstLabel           string
	Cautions                         []string
	Figures                          []figure
	Shares                           []share
	WorstLots                        []lot
	Chart                            *chart
	Options                          []option
	Unplaced, NoWishes               []absentee
	Rosters                          []roster
	Largest                          int // the longest bar among the loads
	Changes                          []change
	Moves                            []move
	Rules                            []rule
	IdleRules                        int // that are not listed
	Timetables                       *timetables
	OwnPages                         bool // each roster prints on one
	Published, ByMoves               bool
}

// option is a point of the frontier, compared with the chosen one.
type option struct {
	Number, Moves  int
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
	course
	Members []member
}

type member struct{ Name, Choice string }

func (d *digest) writeHTML(w io.Writer) error {
	layout, err := template.New("page").Funcs(template.FuncMap{
		"capital": text.Capital,
		"number":  phrase.Number,
		"share":   func(part, whole int) float64 { return float64(part) / float64(max(whole, 1)) },
		"width":   func(share float64) string { return fmt.Sprintf("%.1f%%", 100*share) },
	}).Parse(pageSource)
	if err != nil {
		return err
	}
	printable := transform.NewWriter(w, runes.Map(text.Printable))
	buffered := bufio.NewWriter(printable)
	if err := layout.Execute(buffered, newStory(d).page()); err != nil {
		return err
	}
	if err := buffered.Flush(); err != nil {
		return err
	}
	return printable.Close()
}

func (s *story) page() page {
	name := s.distinctNames()
	p := page{
		Style:      template.CSS(pageStyle),
		Book:       s.book,
		Words:      s.words,
		Title:      s.title(),
		Dateline:   s.dateline(),
		Headline:   s.book.Headline(s.outcome),
		Tally:      s.tally(),
		Scale:      s.scale(),
		Ranking:    s.ranking(),
		Timetables: s.timetables(),
		OwnPages:   s.rostersFillPages(),
		Moves:      s.moves(),
		Published:  s.Problem.Published != nil,
		ByMoves:    s.byMoves(),
		Lottery:    s.lottery(),
		TotalLabel: s.totalLabel(),
		FirstLabel: s.firstLabel(),
		Cautions:   s.cautions(),
		Figures:    s.figures(),
		Shares:     s.shares(),
		WorstLots:  s.worstLots(),
		Chart:      s.chart(),
		Options:    s.options(),
		Unplaced:   s.absentees(unplaced, name),
		NoWishes:   s.absentees(noWishes, name),
		Changes:    s.changes(),
	}
	p.Rules, p.IdleRules = s.rulesWorthAPage()
	for u, c := range s.courses() {
		members := make([]member, c.Taken)
		for i, at := range s.rosters[u] {
			members[i] = member{name(at.task), s.book.ShortWish(at.wish)}
		}
		p.Rosters = append(p.Rosters, roster{c, members})
		p.Largest = max(p.Largest, c.Capacity, c.Taken, c.First)
	}
	return p
}

func (s *story) lottery() string {
	seed := strconv.FormatInt(s.Standing.Seed(s.Problem), 10)
	if remark := s.seedRemark(); remark != "" {
		seed += " (" + remark + ")"
	}
	return "Ties between equally good assignments go to the more even one, and are then settled by a lottery, here with the seed " + seed + "."
}

func (s *story) absentees(why status, name func(*model.Task) string) []absentee {
	var list []absentee
	for _, short := range s.missing[why] {
		list = append(list, absentee{name(short.task), s.wishList(short.index), short.places})
	}
	return list
}

// distinctNames adds the id to a name that two people share.
func (s *story) distinctNames() func(*model.Task) string {
	bearer, shared := map[string]string{}, map[string]bool{}
	for _, task := range s.Problem.Tasks {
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
func (s *story) options() []option {
	const neighbours = 2
	var options []option
	previous := 0
	for i, point := range s.points {
		near := s.chosen != choice.None && max(i-s.chosen, s.chosen-i) <= neighbours
		if !near && i != 0 && i != len(s.points)-1 {
			continue
		}
		o := option{Number: i + 1, Moves: point.Moves, G2: point.G2, G3: point.G3, Chosen: i == s.chosen, Proven: point.Proven, AfterGap: i > previous+1}
		if !o.Chosen {
			o.Difference = text.Capital(s.book.Difference(s.outcome, choice.Rebuild(s.Problem, s.Frontier, i)))
		}
		options = append(options, o)
		previous = i
	}
	return options
}

// Regular counts the regular places that are taken.
func (r roster) Regular() int { return r.Taken - r.Extra }

// Free counts the regular places that are not.
func (r roster) Free() int { return r.Capacity - r.Regular() }
