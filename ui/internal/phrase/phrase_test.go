package phrase

import (
	"fmt"
	"testing"

	"allot/model"
	"allot/ui/internal/choice"
)

const one = model.One

var seminars = model.Words{Task: "student", Unit: "seminar", Currency: "€"}

// ranking wishes for the units in their order, at these degrees.
func ranking(degrees ...model.Number) []model.Wish {
	wishes := make([]model.Wish, len(degrees))
	for i, degree := range degrees {
		wishes[i] = model.Wish{Unit: i, Dissatisfaction: degree * one, Rank: i + 1}
	}
	return wishes
}

func orElse(wishes []model.Wish, degree model.Number) []model.Wish {
	return append(wishes, model.Wish{Unit: len(wishes), Dissatisfaction: degree * one})
}

// scenario has ten tasks with the same wishes, and then one for each further list.
func scenario(words model.Words, usual []model.Wish, others ...[]model.Wish) model.Scenario {
	s := model.Scenario{Words: words}
	for u := range 8 {
		s.Units = append(s.Units, model.Unit{ID: fmt.Sprint("u", u), Capacity: 5})
	}
	for t := range 10 + len(others) {
		task := model.Task{ID: fmt.Sprint("t", t), Wishes: usual}
		if t >= 10 {
			task.Wishes = others[t-10]
		}
		s.Tasks = append(s.Tasks, task)
	}
	return s
}

func bookOf(t *testing.T, s model.Scenario) *Book {
	t.Helper()
	p, err := model.NewProblem(s)
	if err != nil {
		t.Fatal(err)
	}
	return New(p)
}

func ranked(t *testing.T) *Book { return bookOf(t, scenario(seminars, ranking(0, 2, 5))) }

func scored(t *testing.T) *Book {
	return bookOf(t, scenario(model.Words{Task: "exam"}, ranking(0, 2), ranking(1, 3), ranking(2, 7)))
}

func timed(t *testing.T) *Book {
	return bookOf(t, scenario(model.Words{Task: "job", Dissatisfaction: "hours", Currency: "CHF"}, ranking(1, 3)))
}

// paired has five students with two requests each.
func paired(t *testing.T, person string) *Book {
	s := scenario(model.Words{Task: "request", Unit: "seminar", Person: person, Currency: "€"}, ranking(0, 2, 5))
	for i := range s.Tasks {
		s.Tasks[i].Person = fmt.Sprint("p", i/2)
	}
	return bookOf(t, s)
}

// outcome has these places by rank, the unranked first.
func outcome(g1, g2, g3 model.Number, unplaced int, choices ...int) *choice.Outcome {
	return &choice.Outcome{Criteria: model.Criteria{G1: g1 * one, G2: g2 * one, G3: g3 * one}, Unplaced: unplaced, Choices: choices}
}

func check(t *testing.T, pairs ...string) {
	t.Helper()
	for i := 0; i < len(pairs); i += 2 {
		if pairs[i] != pairs[i+1] {
			t.Errorf("got %q, want %q", pairs[i], pairs[i+1])
		}
	}
}

func TestMoney(t *testing.T) {
	euros, francs, plain := ranked(t), timed(t), scored(t)
	check(t,
		euros.Money(194*one), "€194",
		euros.Money(12500), "€12.50",
		euros.Money(12550), "€12.55",
		euros.Money(-4*one), "-€4",
		euros.Money(9999*one), "€9999",
		euros.Money(1234567*one), "€1,234,567",
		euros.Money(123456*one), "€123,456",
		francs.Money(194*one), "194 CHF",
		plain.Money(2500), "2.5",
		euros.For(194*one), "for €194",
		euros.For(0), "at no cost",
		plain.For(194*one), "at a cost of 194",
	)
}

func TestDegreesAreChoicesOnlyWhereTheyCorrespond(t *testing.T) {
	tied := bookOf(t, scenario(seminars, orElse(ranking(0, 0, 4, 4, 4), 9)))
	check(t,
		ranked(t).Degree(2*one), "2nd choice",
		ranked(t).Degree(3*one), "3",
		tied.Degree(0), "1st or 2nd choice",
		tied.Degree(4*one), "3rd to 5th choice",
		tied.Degree(9*one), "unranked seminar",
		scored(t).Degree(2*one), "2",
		timed(t).Degree(3*one), "3 hours",
		timed(t).Degree(one), "1 hour",
		ranked(t).Scale(), "0 for a 1st choice, 2 for a 2nd and 5 for a 3rd",
		tied.Scale(), "0 for a 1st choice, 0 for a 2nd, 4 for a 3rd, 4 for a 4th, 4 for a 5th and 9 for an unranked seminar",
		bookOf(t, scenario(seminars, nil)).Scale(), "no wishes",
		timed(t).Scale(), "from 1 (best) to 3 hours",
	)
}

func TestLimitsNameTheWorstThatAnyoneCanGet(t *testing.T) {
	special := bookOf(t, scenario(seminars, ranking(0, 2, 5), ranking(0, 1, 2)))
	late := bookOf(t, scenario(seminars, orElse(ranking(0, 2), 9)))
	early := bookOf(t, scenario(seminars, ranking(0, 2, 5), orElse(ranking(0), 2)))
	for _, c := range []struct {
		book        *Book
		threshold   model.Number
		long, short string
	}{
		{ranked(t), 2 * one, "2nd choice", "2nd"},
		{ranked(t), 4 * one, "2nd choice", "2nd (4)"},
		{ranked(t), model.NoLimit, "3rd choice", "3rd"},
		{special, 2 * one, "3rd choice (2)", "3rd (2)"},
		{special, 5 * one, "3rd choice", "3rd"},
		{late, 2 * one, "2nd choice", "2nd"},
		{late, model.NoLimit, "unranked seminar", "other"},
		{bookOf(t, scenario(seminars, orElse(ranking(0, 2), 2))), 2 * one, "2nd choice or unranked", "2nd+"},
		{bookOf(t, scenario(seminars, ranking(1, 2))), 0, "0", "0"},
		{bookOf(t, scenario(seminars, orElse(nil, 3))), 3 * one, "3", "3"},
		{early, 2 * one, "2nd choice or unranked", "2nd+"},
		{scored(t), model.NoLimit, "7", "7"},
		{timed(t), 3 * one, "3 hours", "3"},
	} {
		check(t, c.book.Limit(c.threshold), c.long, c.book.ShortLimit(c.threshold), c.short)
	}
	check(t,
		ranked(t).Within(2*one), "nobody gets worse than a 2nd choice",
		late.Within(9*one), "nobody gets worse than an unranked seminar",
		scored(t).Within(2*one), "no exam gets worse than a dissatisfaction of 2",
		ranked(t).Within(model.NoLimit), "no limit",
	)
}

func TestNoTwoThresholdsHaveOneShortName(t *testing.T) {
	b := bookOf(t, scenario(seminars, ranking(0, 4, 8), orElse(ranking(0), 1), orElse(ranking(0), 3), orElse(ranking(0), 9)))
	seen := map[string]bool{}
	for threshold := range 11 {
		name := b.ShortLimit(model.Number(threshold) * one)
		if seen[name] {
			t.Errorf("%d is %q too", threshold, name)
		}
		seen[name] = true
	}
}

func TestWishes(t *testing.T) {
	second, other := model.Wish{Dissatisfaction: 3 * one, Rank: 2}, model.Wish{Dissatisfaction: 9 * one}
	check(t,
		ranked(t).Wish(second), "2nd choice", ranked(t).ShortWish(second), "2nd",
		ranked(t).Wish(other), "not ranked", ranked(t).ShortWish(other), "other",
		scored(t).Wish(second), "dissatisfaction 3", scored(t).ShortWish(second), "3",
		timed(t).Wish(second), "3 hours",
	)
}

func TestPeopleAreCountedAsPeople(t *testing.T) {
	check(t,
		ranked(t).Scope(), "10 students · 8 seminars",
		paired(t, "student").Scope(), "5 students · 8 seminars · 10 places",
		paired(t, "").Everyone(), "5 people",
		ranked(t).Shortfall(1, 2), "1 student cannot be placed, and it takes 2 more students to reach the minimum sizes",
		ranked(t).Shortfall(0, 1), "it takes 1 more student to reach the minimum sizes",
		paired(t, "student").Shortfall(3, 0), "3 places cannot be assigned",
	)
}

func TestHeadlines(t *testing.T) {
	b := ranked(t)
	check(t,
		b.Headline(outcome(2, 76, 194, 0, 0, 202, 38)), "Everyone has a 1st or 2nd choice, for €194",
		b.Headline(outcome(0, 0, 0, 0, 0, 10)), "Everyone has a 1st choice, at no cost",
		b.Headline(outcome(5, 5, 1, 0, 0, 9, 0, 1)), "Everyone has a 1st, 2nd or 3rd choice, for €1",
		b.Headline(outcome(5, 5, 1, 0, 0, 9, 0, 0, 1)), "Everyone has a 4th choice or better, for €1",
		b.Headline(outcome(9, 9, 0, 0, 1, 9)), "9 students have a 1st choice and 1 an unranked seminar, at no cost",
		b.Headline(outcome(9, 90, 0, 0, 10)), "Everyone has an unranked seminar, at no cost",
		b.Headline(outcome(0, 0, 0, 1, 0, 9)), "1 student has no place; the others have a 1st choice, at no cost",
		b.Headline(outcome(9, 9, 0, 2, 1, 7)), "2 students have no place; the others have a 1st choice, or an unranked seminar, at no cost",
		b.Headline(outcome(0, 0, 0, 10, 0)), "Nobody is placed",
		paired(t, "student").Headline(outcome(0, 0, 0, 2, 0, 8)), "2 places are not assigned; the others have a 1st choice, at no cost",
		timed(t).Headline(outcome(3, 12, 40, 0, 0, 9, 1)), "Every job is placed, with 3 hours at worst, for 40 CHF",
		scored(t).Headline(outcome(3, 12, 40, 0, 1, 9, 1)), "Every exam is placed, with a dissatisfaction of 3 at worst, at a cost of 40",
	)
}

func TestWorst(t *testing.T) {
	b := bookOf(t, scenario(seminars, orElse(ranking(0, 2), 9)))
	check(t,
		b.Worst(outcome(2, 2, 0, 0, 0, 9, 1)), "2nd choice",
		b.Worst(outcome(2, 2, 0, 0, 1, 8, 1)), "2nd choice",
		b.Worst(outcome(9, 11, 0, 0, 1, 8, 1)), "unranked",
		b.Worst(outcome(4, 4, 0, 0, 0, 9, 1)), "2nd choice", // measured under another scale
		b.Worst(outcome(0, 0, 0, 10, 0)), "none",
		timed(t).Worst(outcome(3, 12, 0, 0, 0, 9, 1)), "3 hours",
	)
}

func TestTallies(t *testing.T) {
	b := ranked(t)
	check(t,
		b.Summary(outcome(2, 76, 233, 0, 0, 202, 38)), "202 first choices and 38 second, for €233",
		b.Tally(outcome(0, 0, 0, 3, 2, 0, 1, 4)), "1 second choice, 4 third, 2 unranked and 3 not placed",
		b.Tally(outcome(0, 0, 0, 0, 0, 9, 8, 7, 6, 5)), "9 first choices, 8 second, 7 third, 6 fourth and 5 fifth",
		b.Tally(outcome(0, 0, 0, 0, 0, 9, 8, 7, 6, 5, 4)), "9 first choices, 8 second, 7 third, 6 fourth and 9 lower",
		timed(t).Tally(outcome(3, 212, 0, 0, 0, 10)), "212 hours in all",
		scored(t).Tally(outcome(3, 212, 0, 2, 0, 10)), "a total dissatisfaction of 212, and 2 not placed",
	)
}

func TestDifferences(t *testing.T) {
	b, from := ranked(t), outcome(2, 76, 233, 0, 0, 202, 38)
	check(t,
		b.Difference(from, outcome(2, 78, 229, 0, 0, 201, 39)), "saves €4, and costs one first choice",
		b.Difference(from, outcome(2, 72, 243, 0, 0, 204, 36)), "gains 2 first choices, and costs €10 more",
		b.Difference(from, outcome(5, 77, 230, 0, 0, 203, 36, 1)), "saves €3 and gains one first choice, but adds one third choice",
		b.Difference(outcome(9, 83, 233, 0, 1, 202, 37), from), "avoids one unranked place",
		b.Difference(from, outcome(9, 99, 233, 0, 0, 202, 35, 1, 1, 1)), "adds 23 to the dissatisfaction",
		b.Difference(outcome(2, 72, 233, 2, 0, 202, 36), from), "places 2 more, and adds 4 to the dissatisfaction",
		b.Difference(from, from), "changes no total",
		b.Difference(from, outcome(9, 99, 233, 0, 0, 202, 36, 1, 1)), "adds one third choice and adds one fourth choice",
		timed(t).Difference(from, outcome(2, 78, 233, 0, 0)), "adds 2 hours",
		timed(t).Difference(from, from), "changes no total",
		timed(t).Difference(from, outcome(2, 70, 240, 0, 0)), "saves 6 hours, and costs 7 CHF more",
		scored(t).Difference(from, outcome(2, 78, 229, 0, 0)), "saves 4 in cost, and adds 2 to the dissatisfaction",
	)
}

func TestChangesHaveTheirValues(t *testing.T) {
	extra := func(prices ...model.Number) model.Change {
		return model.Change{Do: model.SetExtra, Unit: "u1", Extra: model.Freeze(prices)}
	}
	allow := model.Change{Do: model.Allow, Task: "t1", Unit: "u7", Dissatisfaction: 2 * one}
	check(t,
		ranked(t).Change(model.Change{Do: model.Raise, Unit: "u1", Cost: 12 * one}), "Add a place to u1, for €12",
		ranked(t).Change(allow), "Let t1 take u7, counted as a 2nd choice",
		bookOf(t, scenario(seminars, orElse(ranking(0), 2))).Change(allow), "Let t1 take u7, at a dissatisfaction of 2",
		timed(t).Change(allow), "Let t1 take u7, at 2 hours",
		ranked(t).Terms(extra(5*one, 10*one)), "the extra places costing €5 to €10",
		ranked(t).Terms(extra(5*one)), "each extra place costing €5",
		ranked(t).Terms(extra()), "",
		ranked(t).Change(model.Change{Do: model.Close, Unit: "u1"}), "Close u1",
	)
}
