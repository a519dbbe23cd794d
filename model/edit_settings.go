package model

import "slices"

func (e *editor) renameTask(t int, c Change) *Fault {
	task := e.Tasks[t]
	task.Name = c.Name
	e.setTask(t, task)
	return nil
}

func (e *editor) renameUnit(u int, c Change) *Fault {
	e.Units[u].Name = c.Name
	return nil
}

func (e *editor) setTaskInfo(t int, c Change) *Fault {
	task := e.Tasks[t]
	task.Info = c.Info.Get()
	e.setTask(t, task)
	return nil
}

func (e *editor) setUnitInfo(u int, c Change) *Fault {
	e.Units[u].Info = c.Info.Get()
	return nil
}

func (e *editor) setSeed(c Change) *Fault {
	e.Seed = c.Seed
	return nil
}

func (e *editor) setTitle(c Change) *Fault {
	e.Title = c.Title
	return nil
}

func (e *editor) setScale(c Change) *Fault {
	ranks, otherwise := c.Ranks.Get(), e.Otherwise
	if refusal := e.checkScale(ranks); refusal != nil {
		return refusal
	}
	if c.Otherwise.Given() {
		otherwise = new(c.Otherwise.Get())
		if e.Otherwise == nil {
			return refuse("otherwise", "a %s that is not named is impossible here; leave otherwise out, or set it at the top of the file", e.Words.Unit)
		}
		if !otherwise.inRange() {
			return refuse("otherwise", "otherwise must lie between 0 and %s", MaxNumber)
		}
	}
	for t := range e.Tasks {
		e.rescale(t, ranks, otherwise)
	}
	e.Ranks, e.Otherwise = ranks, otherwise
	return nil
}

func (e *editor) checkScale(ranks []Number) *Fault {
	for i, degree := range ranks {
		switch {
		case !degree.inRange():
			return refuse("ranks", "the scale must lie between 0 and %s", MaxNumber)
		case i > 0 && degree < ranks[i-1]:
			return refuse("ranks", "the scale falls from %s to %s, so a later choice would count as better; 0 is best, so let it rise", ranks[i-1], degree)
		}
	}
	switch longest := e.longestRanking(); {
	case longest == 0:
		return refuse("ranks", "no %s has a ranking, so a scale has no effect; change the wishes themselves", e.Words.Task)
	case len(ranks) < longest:
		return refuse("ranks", "the longest ranking has %d places; give a dissatisfaction for each", longest)
	}
	return nil
}

// rescale leaves scores, allowed pairs and a task's own otherwise as they are.
func (e *editor) rescale(t int, ranks []Number, otherwise *Number) {
	task := e.Tasks[t]
	follows := task.Otherwise != nil && e.Otherwise != nil && *task.Otherwise == *e.Otherwise
	if follows {
		task.Otherwise = otherwise
	}
	task.Wishes = slices.Clone(task.Wishes)
	for i, w := range task.Wishes {
		switch {
		case w.Rank > 0 && !task.Scored:
			task.Wishes[i].Dissatisfaction = ranks[w.Rank-1]
		case w.Rank == 0 && follows && !slices.Contains(e.steering[t].allowed, w.Unit):
			task.Wishes[i].Dissatisfaction = *otherwise
		}
	}
	slices.SortStableFunc(task.Wishes, bestFirst)
	e.setTask(t, task)
}
