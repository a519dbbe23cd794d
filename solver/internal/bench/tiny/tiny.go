// Package tiny draws scenarios with rules that are small enough to test against exhaustion.
package tiny

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"allot/model"
	"allot/model/tomlfile"
)

// File is the tables of a scenario file, and the source of its draws.
type File struct {
	*rand.Rand
	Units, Tasks, Others, Changes []string
}

func (f *File) maybe(chance float64, choices ...string) string {
	if f.Float64() >= chance {
		return ""
	}
	return choices[f.IntN(len(choices))] + "\n"
}

// Draw gives a file with some of every rule. A tight one has few places, and is often blocked.
func Draw(seed uint64, tight bool) *File {
	f := &File{Rand: rand.New(rand.NewPCG(seed, 7))}
	for u := range 4 {
		capacity, price := f.IntN(3), 1+f.IntN(9)
		extra := fmt.Sprintf("extra = [%d, %d, 30]\n", price, 2*price)
		if tight {
			extra = f.maybe(0.4, fmt.Sprintf("extra = [%d]", price)) + f.maybe(0.1, "locked = true")
		}
		f.Units = append(f.Units, fmt.Sprintf("[[unit]]\nid = 'p%d'\ncapacity = %d\ninfo = { host = '%d' }\n", u, capacity, f.IntN(2))+extra+
			f.maybe(0.5, "meets = 'Mon 9:00-10:30'", "meets = 'Mon 10:00-11:00'", "meets = 'Mon Tue 10:30-12:00'", "meets = 'block A'")+
			f.maybe(0.3, "course = 'c'")+f.maybe(0.3, "running_cost = 7")+
			f.maybe(0.4, fmt.Sprintf("minimum = %d\noptional = %t", capacity, f.IntN(4) > 0)))
	}
	for t := range 4 {
		var wishes []string
		for _, u := range f.Perm(4)[:3+f.IntN(2)] {
			wishes = append(wishes, fmt.Sprintf("p%d = %d", u, f.IntN(5)))
		}
		f.Tasks = append(f.Tasks, fmt.Sprintf("[[task]]\nid = 't%d'\nwishes = { %s }\ninfo = { class = '%d' }\n", t, strings.Join(wishes, ", "), f.IntN(2))+
			f.maybe(0.3, "count = 2")+f.maybe(0.3, "person = 'e'")+f.maybe(0.3, "weight = 3")+f.maybe(0.1, "busy = 'Mon 9:00-10:00'"))
	}
	f.Others = []string{
		f.maybe(0.4, "[[team]]\ntasks = ['t0', 't1']", "[[team]]\ntasks = ['t1', 't2', 't3']"),
		f.maybe(0.3, "[[group]]\nid = 'first'\ntasks = ['t0', 't2']", "[[group]]\nid = 'first'\nunit = 'p1'\ntasks = ['t1', 't2', 't3']"),
		f.maybe(0.2, "[[group]]\nid = 'second'\ntasks = ['t2', 't3']"),
		f.maybe(0.3, "[[quota]]\nper = 'unit.host'\ncapacity = 1\nextra = [3, 7]\nmaximum = 4", "[[quota]]\nper = ['unit', 'task.class']\nmaximum = 1"),
		f.maybe(0.3, "[[quota]]\nper = 'person'\nunits = ['p0', 'p1']\nminimum = 1", "[[quota]]\nper = 'unit'\nunits = ['p1']\ntasks = ['t0', 't1']\nminimum = 1"),
	}
	f.Changes = []string{
		f.maybe(0.3, "[[change]]\ndo = 'pin'\ntask = 't0'\nunit = 'p2'", "[[change]]\ndo = 'forbid'\ntask = 't1'\nunit = 'p2'"),
		f.maybe(0.2, "[[change]]\ndo = 'close'\nunit = 'p1'", "[[change]]\ndo = 'withdraw'\ntask = 't3'"),
		f.maybe(0.5, "[published.assignment]\nt0 = ['p0', 'p3']\nt1 = ['p1']\nt3 = ['p0']\ngone = ['p2']"),
	}
	return f
}

// Problem reads the file with a lottery seed. It is nil if the drawn rules contradict each other, as a team of one person does.
func (f *File) Problem(seed int) *model.Problem {
	text := fmt.Sprintf("format = 1\nseed = %d\n", seed) + strings.Join(slices.Concat(f.Units, f.Tasks, f.Others, f.Changes), "")
	parsed, err := tomlfile.Parse("drawn.toml", []byte(text))
	if err != nil {
		return nil
	}
	return parsed.Problem
}

// Assignments visits every way to give each task at most its count of its wishes.
func Assignments(p *model.Problem, visit func(model.Assignment)) {
	a := make(model.Assignment, len(p.Tasks))
	var extend func(t, wish int)
	extend = func(t, wish int) {
		if t == len(a) {
			visit(a)
			return
		}
		extend(t+1, 0)
		for wishes := p.Possible(t); wish < len(wishes) && len(a[t]) < p.Tasks[t].Count; wish++ {
			a[t] = append(a[t], wishes[wish].Unit)
			extend(t, wish+1)
			a[t] = a[t][:len(a[t])-1]
		}
	}
	extend(0, 0)
}
