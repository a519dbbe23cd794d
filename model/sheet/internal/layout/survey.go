package layout

import (
	"slices"

	"allot/model/sheet/internal/note"
	"allot/model/sheet/internal/table"
)

// candidate is one question of a form, which may be the one that asks for the wishes.
type candidate struct {
	*Plan
	merit int
	log   *note.Log // what there is to say if it is taken
}

// survey finds every question among the columns, the likeliest first.
func (r recogniser) survey(kind Kind) []candidate {
	const most = 40
	var found []candidate
	for rest := r; len(found) < most; {
		rest.log = &note.Log{File: r.log.File}
		plan := rest.find(kind)
		if plan == nil {
			break
		}
		if !isLeftover(plan, found) {
			found = append(found, candidate{plan, r.merit(plan), rest.log})
		}
		rest.candidates = rest.where(func(c *table.Column) bool {
			return !slices.Contains(plan.Read(), c) && !slices.Contains(plan.Repeats, c)
		})
	}
	found = r.joinBranches(found)
	for i, c := range found {
		if 2*len(r.answering(c.Plan)) < len(r.sample()) {
			found[i].merit += fewAnswer
		}
	}
	slices.SortStableFunc(found, func(a, b candidate) int { return b.merit - a.merit })
	return found
}

// isLeftover reports columns that only look like a question since a better one has left them over.
func isLeftover(plan *Plan, found []candidate) bool {
	return slices.ContainsFunc(found, func(earlier candidate) bool {
		if plan.Kind == PerWish {
			return plan.Columns[0].Variety() > recurring || slices.Contains(earlier.Columns, plan.Student) || earlier.Kind == PerWish
		}
		return earlier.Kind == PerWish || plan.isSingle() && earlier.merit >= graded || plan.isBareGrid() && earlier.isBareGrid()
	})
}

func (p *Plan) isSingle() bool { return p.Kind == PerRank && len(p.Columns) == 1 }

// isBareGrid reports a column per course without a question in the headers.
func (p *Plan) isBareGrid() bool { return p.Kind == PerCourse && groupOf(p.Columns[0]) == "" }

// joinBranches makes one question of those of which each student was shown only one.
func (r recogniser) joinBranches(found []candidate) []candidate {
	var joined []candidate
	for _, c := range found {
		i := slices.IndexFunc(joined, func(trunk candidate) bool { return r.areBranches(trunk, c) })
		if i < 0 {
			joined = append(joined, c)
			continue
		}
		trunk := &joined[i]
		trunk.log.Offer("columns", 0, "the form branches, so those who skipped the first question are read in %s", table.Names(c.Columns))
		columns := slices.Concat(trunk.Columns, c.Columns)
		if c.Kind == PerRank {
			sortByPosition(columns)
		}
		plan := r.planOf(c.Kind, columns)
		if trunk.twin != nil {
			plan.twin = r.planOf(trunk.twin.Kind, columns)
		}
		trunk.Plan, trunk.merit = plan, max(trunk.merit, c.merit)
	}
	return joined
}

func (r recogniser) areBranches(a, b candidate) bool {
	if a.Kind != b.Kind || a.Kind == PerWish || a.merit < 0 || b.merit < 0 || max(a.merit-b.merit, b.merit-a.merit) > clearLead {
		return false
	}
	first, second, both := 0, 0, 0
	for _, row := range r.table.Rows {
		switch inA, inB := a.Answered(row), b.Answered(row); {
		case inA && inB:
			both++
		case inA:
			first++
		case inB:
			second++
		}
	}
	return 10*both < min(first, second)
}
