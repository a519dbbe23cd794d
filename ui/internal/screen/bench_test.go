package screen

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"allot/model"
	"allot/model/tomlfile"
	"allot/solver"
)

// university has 20,000 students who take 4 of their 10 wishes among 600 courses.
func university() model.Scenario {
	const students, courses, capacity = 20_000, 600, 146
	random := rand.New(rand.NewPCG(1, 1))
	var s model.Scenario
	popularity := make([]float64, courses) // cumulative
	for u := range courses {
		price := []model.Number{2, 3, 5}[random.IntN(3)] * model.One
		s.Units = append(s.Units, model.Unit{
			ID: fmt.Sprint("course ", u), Capacity: capacity,
			Extra: []model.Tier{{Places: 16, Cost: price}, {Places: 16, Cost: 2 * price}, {Places: 16, Cost: 4 * price}},
		})
		popularity[u] = popularity[max(0, u-1)] + 1/math.Sqrt(float64(u+3))
	}
	for t := range students {
		task := model.Task{ID: fmt.Sprint("student ", t), Count: 4}
		for len(task.Wishes) < 10 {
			u, _ := slices.BinarySearch(popularity, random.Float64()*popularity[courses-1])
			if n := len(task.Wishes); !slices.ContainsFunc(task.Wishes, func(w model.Wish) bool { return w.Unit == u }) {
				task.Wishes = append(task.Wishes, model.Wish{Unit: u, Dissatisfaction: model.Number(n) * model.One, Rank: n + 1})
			}
		}
		s.Tasks = append(s.Tasks, task)
	}
	return s
}

// keyRepeat is the pace of a key that is held down.
const keyRepeat = time.Second / 30

// BenchmarkKeyToFrame measures from a key to the finished frame at 140 × 40, while the worker goes on
// with whatever the keys ask of it. Run it with -benchtime 200x.
func BenchmarkKeyToFrame(b *testing.B) {
	inFolder(b, "university.toml", string(tomlfile.Format(university())))
	u := launches(b, Options{Path: "university.toml"}, solver.Solve)
	u.send(tea.WindowSizeMsg{Width: 140, Height: 40})
	u.awaits(", exact")
	options := len(u.app.stage.(*desk).frame.Shown.Points())
	for _, c := range []struct {
		name  string
		setUp []string
		key   string
	}{
		{"step/units", nil, "right"},
		{"step/tasks", []string{"tab"}, "right"},
		{"step/tasks sorted", []string{"o", "o", "o"}, "right"},
		{"scroll/tasks sorted", nil, "down"},
		{"step/compare", []string{"tab"}, "right"},
	} {
		u.hits(c.setUp...).hits("=")
		b.Run(c.name, func(b *testing.B) {
			var frames []time.Duration
			for b.Loop() {
				start := time.Now()
				u.hits(c.key).app.View()
				frames = append(frames, time.Since(start))
				time.Sleep(keyRepeat - time.Since(start))
			}
			slices.Sort(frames)
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(frames[len(frames)/2].Seconds()*1000, "median-ms")
			b.ReportMetric(frames[len(frames)*95/100].Seconds()*1000, "p95-ms")
			b.ReportMetric(float64(options), "options")
		})
	}
}
