package families

import (
	"fmt"
	"slices"

	"allot/model"
)

// The families in this file have rules beyond the paper.

var fiveWishes = []int{0, 1, 3, 6, 10}

// blocks gives four courses each, from a timetable of eight blocks that do not overlap.
func (b *builder) blocks() {
	const blocks = 8
	students, units := b.scaled(800, 1), b.scaled(48, 16)
	for u := range units {
		b.addUnit(students*44/(10*units), b.tariff(24))
		b.Units[u].Meets = meets(fmt.Sprint("block ", u%blocks))
	}
	weights := skew(units, 0.5)
	for i := range students {
		var wanted []int
		for covered := map[int]bool{}; len(covered) < 6; {
			clear(covered)
			wanted = b.popular(weights, 10)
			for _, u := range wanted {
				covered[u%blocks] = true
			}
		}
		b.addTask(model.Task{ID: fmt.Sprint("s", i), Count: 4}, wanted, upTo(10))
	}
}

// weekly lists the times of an American week: hours on three days, and longer periods on two.
func weekly(firstHour, lastHour int, periods ...string) []string {
	var times []string
	for hour := firstHour; hour <= lastHour; hour++ {
		times = append(times, fmt.Sprintf("Mon Wed Fri %d:00-%d:50", hour, hour))
	}
	for _, days := range []string{"Mon Wed", "Tue Thu", "Tue Thu"} {
		for _, period := range periods {
			times = append(times, days+" "+period)
		}
	}
	return times
}

// addSection adds a unit of a course, and gives its index.
func (b *builder) addSection(course int, when string, capacity int, costs []int) int {
	u := len(b.Units)
	b.addUnit(capacity, costs)
	b.Units[u].Course, b.Units[u].Meets = fmt.Sprint("c", course), meets(when)
	return u
}

// timetable gives three courses each. Courses have sections, whose times overlap in part.
func (b *builder) timetable() {
	times := weekly(9, 14, "8:30-9:45", "10:00-11:15", "11:30-12:45", "13:00-14:15", "14:30-15:45", "16:00-17:15")
	students, courses := b.scaled(600, 1), b.scaled(40, 12)
	sectionsOf := make([][]int, courses)
	for c := range courses {
		sections := 1
		if c < courses/8 {
			sections = 3
		} else if c < courses/3 {
			sections = 2
		}
		for _, when := range b.sample(len(times), sections) {
			sectionsOf[c] = append(sectionsOf[c], b.addSection(c, times[when], students*22/(10*courses), b.tariff(12)))
		}
	}
	weights := skew(courses, 0.7)
	for i := range students {
		var units, degrees []int
		for degree, c := range b.popular(weights, 9) {
			for _, u := range sectionsOf[c] {
				units, degrees = append(units, u), append(degrees, degree)
			}
		}
		b.addTask(model.Task{ID: fmt.Sprint("s", i), Count: 3}, units, degrees)
	}
}

// term has the shape of a department's survey: about 19 sections rated on five
// levels, up to four courses each, and up to twelve sections of a course.
func (b *builder) term() {
	times := append(weekly(10, 13, "10:00-11:15", "11:30-12:45", "13:00-14:15", "14:30-15:45", "16:00-17:15"),
		"Mon 12:20-14:15", "Wed 10:10-13:10", "Fri 10:10-13:10", "Tue 13:00-16:00")
	students, courses := b.scaled(670, 1), b.scaled(65, 30)
	const pattern = 65
	sections := slices.Concat([]int{12, 6, 4, 3, 3, 3}, slices.Repeat([]int{2}, 6), slices.Repeat([]int{1}, pattern-12))
	sectionsOf := make([][]int, courses)
	for c := range courses {
		for range sections[c%pattern] {
			capacity := b.between(10, 34) * students * pattern / (670 * courses)
			sectionsOf[c] = append(sectionsOf[c], b.addSection(c, times[b.below(len(times))], capacity, b.tariff(6)))
		}
	}
	byPopularity, weights := b.sample(courses, courses), skew(courses, 0.6)
	for i := range students {
		const worst = 4
		count, strictness := b.oneOf(1, 2, 2, 3, 3, 3, 3, 4, 4, 4), b.oneOf(0, 0, 0, 1, 1, 2)
		var units, degrees []int
		for _, rank := range b.popular(weights, b.between(10, 16)) {
			degree := strictness + b.oneOf(0, 0, 1, 1, 2, 2, 3, 4)
			for _, u := range sectionsOf[byPopularity[rank]] {
				units, degrees = append(units, u), append(degrees, min(worst, degree+b.oneOf(0, 0, 1)))
			}
		}
		b.addTask(model.Task{ID: fmt.Sprint("s", i), Count: count}, units, degrees)
	}
}

// projects take one or two students. Each supervisor has a usual load, and a price for more.
func (b *builder) projects() {
	const offered = 6 // by each supervisor
	students, staff := b.scaled(300, 1), b.scaled(80, 4)
	for u := range offered * staff {
		b.addUnit(b.oneOf(1, 1, 2), nil)
		b.Units[u].Info = map[string]string{"supervisor": fmt.Sprint("v", u/offered)}
	}
	for v := range staff {
		quota := model.Quota{ID: fmt.Sprint("v", v), Capacity: b.between(3, 5)}
		quota.Units.Info = map[string][]string{"supervisor": {quota.ID}}
		quota.Extra = tiers(b.tariff(3))
		b.Quotas = append(b.Quotas, quota)
	}
	weights := skew(staff, 0.4)
	for i := range students {
		var wanted, ranked []int
		for _, v := range b.popular(weights, 4) {
			for _, project := range b.sample(offered, 2) {
				wanted = append(wanted, offered*v+project)
			}
		}
		for _, k := range b.sample(len(wanted), len(wanted)) {
			ranked = append(ranked, wanted[k])
		}
		b.addTask(model.Task{ID: fmt.Sprint("s", i)}, ranked, []int{0, 1, 2, 4, 6, 9, 12, 15})
	}
}

// electives offers more courses than can run. Each has a least size and a cost of running.
func (b *builder) electives() {
	students, units := b.scaled(300, 1), b.scaled(24, 8)
	for u := range units {
		b.addUnit(20, b.tariff(6))
		unit := &b.Units[u]
		unit.Minimum, unit.Optional, unit.RunningCost = 10, true, model.Number(b.oneOf(30, 40, 60))*model.One
	}
	weights := skew(units, 0.7)
	for i := range students {
		b.addTask(model.Task{ID: fmt.Sprint("s", i)}, b.popular(weights, 5), fiveWishes)
	}
}

// week is a school's project week: friends stay together, no class dominates, and small projects are cancelled.
func (b *builder) week() {
	const classSize = 25
	students, units := b.scaled(400, 1), b.scaled(24, 8)
	for u := range units {
		b.addUnit(18, b.tariff(6))
		b.Units[u].Minimum, b.Units[u].Optional = 8, true
	}
	b.Quotas = []model.Quota{{ID: "mixed classes", Per: []string{"unit", "task.class"}, Capacity: 4}}
	weights := skew(units, 0.7)
	for len(b.Tasks) < students {
		size := b.oneOf(1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 3)
		wanted, class := b.popular(weights, 5), fmt.Sprint("k", len(b.Tasks)/classSize)
		var team model.Team
		for range size {
			team.Tasks = append(team.Tasks, len(b.Tasks))
			b.addTask(model.Task{ID: fmt.Sprint("s", len(b.Tasks)), Info: map[string]string{"class": class}}, wanted, fiveWishes)
		}
		if size > 1 {
			b.Teams = append(b.Teams, team)
		}
	}
}

func meets(text string) []model.Time {
	when, err := model.ParseTime(text)
	if err != nil {
		panic(err) // the texts are this file's own
	}
	return []model.Time{when}
}
