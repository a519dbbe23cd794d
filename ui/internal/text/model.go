package text

import "allot/model"

// Choice names a wish's rank: "1st choice", or "not ranked" for rank 0.
func Choice(rank int) string {
	if rank == 0 {
		return "not ranked"
	}
	return Ordinal(rank) + " choice"
}

// Terms gives the value that [model.Problem.Describe] leaves out of a change,
// such as "cost 12", or nothing if it has none.
func Terms(c model.Change) string {
	switch c.Do {
	case model.Raise:
		return "cost " + c.Cost.String()
	case model.Allow:
		return "dissatisfaction " + c.Dissatisfaction.String()
	}
	return ""
}
