// Package families generates the synthetic scenarios of the benchmark. The same
// arguments always give the same scenario.
package families

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"allot/model"
)

// Names lists the families: the paper's model, then further rules, then two without a realistic shape.
var Names = []string{
	"seminars", "school", "exams", "machines", "faculty", "university", "scores", "anywhere",
	"blocks", "timetable", "term", "projects", "week", "electives",
	"knapsack", "knapsack-correlated",
}

var recipes = map[string]func(*builder){
	"seminars":   (*builder).seminars,
	"school":     func(b *builder) { b.courses(b.scaled(600, 1), b.scaled(30, 6), 1, fiveWishes) },
	"exams":      (*builder).exams,
	"machines":   (*builder).machines,
	"faculty":    func(b *builder) { b.courses(b.scaled(2000, 1), b.scaled(80, 9), 3, upTo(8)) },
	"university": func(b *builder) { b.courses(b.scaled(20000, 1), b.scaled(600, 11), 4, upTo(10)) },
	"scores":     (*builder).scores,
	"anywhere":   (*builder).anywhere,

	"blocks":    (*builder).blocks,
	"timetable": (*builder).timetable,
	"term":      (*builder).term,
	"projects":  (*builder).projects,
	"week":      (*builder).week,
	"electives": (*builder).electives,

	"knapsack":            func(b *builder) { b.knapsack(func(int) int { return b.between(1, 1000) }) },
	"knapsack-correlated": func(b *builder) { b.knapsack(func(price int) int { return price + 100 }) },
}

const largestScale = 100

// Generate draws a scenario. The scale multiplies the numbers of tasks and units.
func Generate(name string, seed int64, scale float64) (model.Scenario, error) {
	recipe, ok := recipes[name]
	if !ok {
		return model.Scenario{}, fmt.Errorf("there is no family %q; choose among %s", name, strings.Join(Names, ", "))
	}
	if !(0 < scale && scale <= largestScale) {
		return model.Scenario{}, fmt.Errorf("the scale must be above 0 and at most %d", largestScale)
	}
	b := &builder{twister: newTwister(seed), scale: scale}
	b.Title = fmt.Sprintf("%s, seed %d, scale %g (synthetic)", name, seed, scale)
	recipe(b)
	return b.Scenario, nil
}

// seminars gives each student a major and a minor, with wishes of their own.
func (b *builder) seminars() {
	students, units := b.scaled(120, 1), b.scaled(12, 5)
	for range units {
		step := b.between(1, 4)
		costs := make([]int, 8)
		for i := range costs {
			costs[i] = step * (i + 1)
		}
		b.addUnit(2*students/units, costs)
	}
	weights := skew(units, 0.7)
	for i := range students {
		person := fmt.Sprint("s", i)
		b.addTask(model.Task{ID: person + " major", Person: person}, b.popular(weights, 3), []int{0, 4, 9})
		b.addTask(model.Task{ID: person + " minor", Person: person}, b.popular(weights, 3), []int{0, 2, 5})
	}
}

// courses has a tenth more places than needed, and a short list of prices.
func (b *builder) courses(students, units, count int, degrees []int) {
	capacity := students * count * 11 / (10 * units)
	for range units {
		b.addUnit(capacity, b.tariff(max(3, capacity/3)))
	}
	weights := skew(units, 0.5)
	for i := range students {
		b.addTask(model.Task{ID: fmt.Sprint("s", i), Count: count}, b.popular(weights, len(degrees)), degrees)
	}
}

// exams go into slots; the four of one teacher exclude each other.
func (b *builder) exams() {
	exams, slots := b.scaled(400, 1), b.scaled(30, 7)
	for range slots {
		b.addUnit(exams/slots, b.rising(5, 5, 60))
	}
	weights := skew(slots, 0.6)
	for i := range exams {
		possible := b.popular(weights, 6)
		b.addTask(model.Task{ID: fmt.Sprint("e", i)}, possible, append([]int{0}, b.rising(5, 1, 20)...))
		b.join(fmt.Sprint("teacher", i/4), i, possible)
	}
	b.dropLoneGroups()
}

// machines differ in speed, and hardly two extra places cost the same.
func (b *builder) machines() {
	jobs, machines := b.scaled(200, 1), b.scaled(20, 4)
	for range machines {
		b.addUnit(jobs/machines, b.rising(6, 1, 200))
	}
	slowness := make([]int, machines)
	for u := range slowness {
		slowness[u] = b.between(0, 40)
	}
	for i := range jobs {
		able := b.sample(machines, min(8, machines))
		degrees := make([]int, len(able))
		for k, u := range able {
			degrees[k] = slowness[u] + b.between(1, 60)
		}
		b.addTask(model.Task{ID: fmt.Sprint("j", i)}, able, degrees)
		if i%2 == 1 {
			b.join(fmt.Sprint("channel", i/10), i, able)
		}
	}
	b.dropLoneGroups()
}

// scores gives each student a finely graded score for each of thirty courses.
func (b *builder) scores() {
	const units = 30
	students := b.scaled(3000, 1)
	for range units {
		b.addUnit(students/units+1, slices.Repeat([]int{b.between(1, 10)}, max(1, students*3/(10*units))))
	}
	disliked := make([]int, units)
	for u := range disliked {
		disliked[u] = b.between(0, 40_000)
	}
	for i := range students {
		degrees := make([]int, units)
		for u := range degrees {
			degrees[u] = disliked[u] + b.between(0, 60_000)
		}
		b.addTask(model.Task{ID: fmt.Sprint("s", i)}, upTo(units), degrees)
	}
}

// anywhere gives three wishes each, and any other course if need be.
func (b *builder) anywhere() {
	b.courses(b.scaled(10000, 1), b.scaled(450, 6), 1, []int{0, 1, 3})
	otherwise := 10 * model.One
	b.Otherwise, b.Sparse = &otherwise, true
	for t := range b.Tasks {
		b.Tasks[t].Otherwise = &otherwise
	}
}

// knapsack lets each task choose between a priced place of its own and a roomy
// common unit that it dislikes.
func (b *builder) knapsack(dislike func(price int) int) {
	tasks := b.scaled(100, 1)
	const common = 0
	b.addUnit(tasks, nil)
	for i := range tasks {
		price := b.between(1, 1000)
		b.addUnit(0, []int{price})
		b.addTask(model.Task{ID: fmt.Sprint("t", i)}, []int{i + 1, common}, []int{0, dislike(price)})
	}
}

// skew gives cumulative popularities by which the first few units draw most wishes.
func skew(units int, power float64) []float64 {
	weights, total := make([]float64, units), 0.0
	for u := range weights {
		total += 1 / math.Pow(float64(u+3), power)
		weights[u] = total
	}
	return weights
}
