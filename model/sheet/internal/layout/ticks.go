package layout

import (
	"slices"
	"strings"

	"allot/model/sheet/internal/table"
	"allot/model/sheet/internal/vocab"
)

// mayBeTicks reports whether the lists in a column may be ticked boxes, whose order means nothing.
func (r recogniser) mayBeTicks(c *table.Column) bool {
	const enoughForOneOrder, enoughForATendency = 8, 5
	separator := separatorOf(c)
	if vocab.SpeaksOfRanks(c.Label) || separator == ">" || c.Mostly(numbering.MatchString) {
		return false
	}
	if vocab.SpeaksOfTicks(c.Label) {
		return true
	}
	lists, lengths := 0, map[int]int{}
	before := map[[2]string]int{}
	for _, row := range r.sample() {
		items := splitAt(row.Cell(c.Index), separator)
		if len(items) < 2 {
			continue
		}
		lists++
		lengths[len(items)]++
		for i := 1; i < len(items); i++ {
			before[[2]string{items[i-1].name, items[i].name}]++
		}
	}
	pairs, against := 0, 0
	for pair, n := range before {
		pairs += n
		against += min(n, before[[2]string{pair[1], pair[0]}])
	}
	if against == 0 && lists >= enoughForOneOrder {
		return len(c.Values) > 1
	}
	return !vocab.SpeaksOfWishes(c.Label) && lists >= enoughForATendency && len(lengths) > 1 && 10*against < pairs
}

// labelledBoxes finds a column for each box, which holds the box's label if it is ticked.
func (r recogniser) labelledBoxes() *Plan {
	const enoughRows = 4
	boxes := r.where(func(c *table.Column) bool {
		return holdsOneLabel(c) && !isPersonal(c) && !isChoiceColumn(c) && (!r.courses.Listed() || r.namesCourses(c))
	})
	someUnticked := slices.ContainsFunc(boxes, func(c *table.Column) bool { return c.Filled < len(r.table.Rows) })
	someUsual := slices.ContainsFunc(boxes, func(c *table.Column) bool { return c.Filled > 1 })
	if len(boxes) < 2 || len(r.table.Rows) < enoughRows || !someUnticked || !someUsual || len(poolOf(boxes)) < len(boxes) {
		return nil
	}
	return r.planOf(Ticks, boxes)
}

func holdsOneLabel(c *table.Column) bool { return len(c.Values) == 1 && !vocab.IsMark(c.Sample) }

// tickGrid finds a grid of boxes, such as hours by days: each column is one of its
// rows, and lists the boxes that were ticked there.
func (r recogniser) tickGrid() *Plan {
	grouped := r.where(func(c *table.Column) bool {
		position, numbered := positionOf(c)
		return groupOf(c) != "" && !isPersonal(c) && (!numbered || !position.Ordered)
	})
	for _, columns := range groupsOf(grouped, groupOf) {
		// "2,4" alone reads as a decimal, so the other columns decide.
		marked := slices.DeleteFunc(slices.Clone(columns), func(c *table.Column) bool { return c.Filled == 0 || !isMarked(c) })
		if len(columns) < 2 || 2*len(marked) >= len(columns) || !slices.ContainsFunc(columns, func(c *table.Column) bool { return separatorOf(c) != "" }) {
			continue
		}
		plan := r.planOf(Ticks, columns)
		if r.ticksRecur(plan) {
			return plan
		}
	}
	return nil
}

// ticksRecur reports whether students tick one box in several columns, as they would not name one course twice.
func (r recogniser) ticksRecur(p *Plan) bool {
	recurs := r.shareOfRows(p.Columns, func(cells []string) bool {
		var names []string
		for _, item := range splitAt(strings.Join(cells, p.separator), p.separator) {
			names = append(names, item.name)
		}
		return len(slices.Compact(slices.Sorted(slices.Values(names)))) < len(names)
	})
	first := slices.IndexFunc(p.Columns, func(c *table.Column) bool { return c.Filled > 0 })
	box := splitAt(p.Columns[first].Sample, p.separator)
	return recurs > 0.2 && len(box) > 0 && (!r.courses.Listed() || r.courses.Has(p.boxName(box[0].name, first, r.courses.Has)))
}

// boxName names a box of a grid by its own label and that of its column, in the order that is known.
func (p *Plan) boxName(box string, column int, known func(string) bool) string {
	if p.names == nil {
		return box
	}
	if reversed := p.names[column] + " " + box; known(reversed) {
		return reversed
	}
	return box + " " + p.names[column]
}
