package timetables

import (
	"cmp"
	"slices"

	"allot/model"
	"allot/solver/internal/lottery"
)

// Translate states a problem, with its rule for moves, at a threshold.
func Translate(p *model.Problem, threshold model.Number) *Translation {
	return TranslateSome(p, threshold, p.Possible)
}

// TranslateSome is like [Translate], with only some of each task's possible pairs.
func TranslateSome(p *model.Problem, threshold model.Number, wishesOf func(task int) []model.Wish) *Translation {
	t := &translator{
		Translation: &Translation{
			Problem:   &Problem{Told: p.PublishedPairs(), MovesFirst: p.MoveRule() == model.FewestMoves},
			optionsOf: make([]span, len(p.Tasks)),
		},
		source: p, threshold: threshold, wishesOf: wishesOf, optionsIn: make([][]int, len(p.Units)),
	}
	t.unitOrder = lottery.Draw(p.Seed, len(p.Units), func(u int) string { return p.Units[u].ID }).Order
	t.unitRank = ranks(t.unitOrder)
	t.taskOrder = lottery.Draw(p.Seed, len(p.Tasks), func(task int) string { return p.Tasks[task].ID }).Order
	t.addNeeds()
	t.addLimits()
	return t.Translation
}

type translator struct {
	*Translation
	source    *model.Problem
	threshold model.Number
	wishesOf  func(task int) []model.Wish

	unitOrder, taskOrder []int32
	unitRank             []int   // by unit: its place in the lottery, which is also its limit
	optionsIn            [][]int // by unit
}

func ranks(order []int32) []int {
	rank := make([]int, len(order))
	for i, index := range order {
		rank[index] = i
	}
	return rank
}

func (t *translator) addNeeds() {
	p := t.source
	added := make([]bool, len(p.Tasks))
	ownerOf := map[string]int{} // by person: the first of her needs
	for _, task := range t.taskOrder {
		if added[task] {
			continue
		}
		members := []int{int(task)}
		if team := p.TeamOf(int(task)); team != model.NoTeam {
			members = p.Teams[team].Tasks
		}
		from := len(t.Options)
		t.addOptions(members)
		for _, member := range members {
			added[member], t.optionsOf[member] = true, span{from, len(t.Options)}
		}
		need := Need{Owner: len(t.Needs), Count: p.Tasks[task].Count, Size: len(members)}
		if person := p.Tasks[task].Person; t.joinsSiblings(members) {
			if _, known := ownerOf[person]; !known {
				ownerOf[person] = need.Owner
			}
			need.Owner = ownerOf[person]
		}
		t.Needs = append(t.Needs, need)
		t.TasksOf = append(t.TasksOf, members)
	}
}

// joinsSiblings reports whether a need forms one block with its person's other
// tasks. A team stands alone, as do the tasks of a person who has too many places
// to search at once. The rules between such blocks become shared rows.
func (t *translator) joinsSiblings(members []int) bool {
	const mostPlaces = 8
	siblings := t.source.Siblings(members[0])
	if len(members) > 1 || siblings == nil || len(siblings) > mostPlaces {
		return false
	}
	places := 0
	for _, sibling := range siblings {
		places += t.source.Tasks[sibling].Count
	}
	return places <= mostPlaces
}

// addOptions adds, for the next need, the units that all its members can take.
func (t *translator) addOptions(members []int) {
	p := t.source
	wishes := slices.Clone(t.wishesOf(members[0]))
	slices.SortFunc(wishes, func(a, b model.Wish) int { return cmp.Compare(t.unitRank[a.Unit], t.unitRank[b.Unit]) })
	published := make([][]int, len(members))
	for i, task := range members {
		published[i] = p.PublishedUnits(task)
	}
	for _, w := range wishes {
		option, usable := Option{Need: len(t.Needs)}, !p.Closed(w.Unit)
		for i, task := range members {
			own, wished := w, true
			if i > 0 {
				own, wished = p.Wish(task, w.Unit)
			}
			usable = usable && wished && own.Dissatisfaction <= t.threshold && !p.Forbidden(task, w.Unit)
			option.Dissatisfaction += int64(p.Tasks[task].Weight) * int64(own.Dissatisfaction)
			option.Worst = max(option.Worst, int64(own.Dissatisfaction))
			if slices.Contains(published[i], w.Unit) {
				option.Kept++
			}
		}
		if usable {
			t.optionsIn[w.Unit] = append(t.optionsIn[w.Unit], len(t.Options))
			t.Options, t.UnitOf = append(t.Options, option), append(t.UnitOf, w.Unit)
		}
	}
}
