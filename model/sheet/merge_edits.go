package sheet

import "allot/model"

// edits lists what is to be written into the file's tables, in an order that applies.
// A unit that a change added gets a table when a task's table is to name it.
func (c *comparison) edits() []model.Change {
	var edits []model.Change
	for _, change := range c.present.Changes {
		if c.movesToTable(change) {
			edits = append(edits, change)
		}
	}
	for u := len(c.present.Units); u < len(c.units); u++ {
		if c.wished[u] {
			edits = append(edits, c.units[u].Addition())
		}
	}
	if ranks := c.stated.Ranks; len(ranks) > 0 && c.longest > len(ranks) {
		edits = append(edits, model.Change{Do: model.SetScale, Ranks: model.Freeze(lengthened(ranks, c.longest))})
	}
	return append(edits, c.taskEdits...)
}

func (c *comparison) movesToTable(change model.Change) bool {
	u, _ := c.present.UnitIndex(change.Unit)
	return change.Do == model.AddUnit && c.wished[u]
}

// remainingChanges gives the changes as they are to stand on the merged tables.
func (c *comparison) remainingChanges() []model.Change {
	var remaining []model.Change
	for _, change := range c.present.Changes {
		if change.Do == model.SetScale {
			change.Ranks = model.Freeze(lengthened(change.Ranks.Get(), c.longest))
		}
		if !c.movesToTable(change) && (change.Do != model.Withdraw || !c.returning[change.Task]) {
			remaining = append(remaining, change)
		}
	}
	return remaining
}
