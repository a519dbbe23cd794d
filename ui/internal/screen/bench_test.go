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
	"allot/ui/internal/screen/scene"
)

// university has 20,000 students who take 4 of their 10 wishes among 600 courses.
func university() model.Scenario { return campus(20_000, 600, 4, 10) }

func faculty() model.Scenario { return campus(2000, 80, 3, 8) }

func campus(students, courses, count, wishes int) model.Scenario {
	capacity := students * count * 11 / (10 * courses)
	tier := capacity / 9
	random := rand.New(rand.NewPCG(1, 1))
	var s model.Scenario
	popularity := make([]float64, courses) // cumulative
	for u := range courses {
		price := []model.Number{2, 3, 5}[random.IntN(3)] * model.One
		s.Units = append(s.Units, model.Unit{
			ID: fmt.Sprint("course ", u), Capacity: capacity,
			Extra: []model.Tier{{Places: tier, Cost: price}, {Places: tier, Cost: 2 * price}, {Places: tier, Cost: 4 * price}},
		})
		popularity[u] = popularity[max(0, u-1)] + 1/math.Sqrt(float64(u+3))
	}
	for t := range students {
		task := model.Task{ID: fmt.Sprint("student ", t), Count: count}
		for len(task.Wishes) < wishes {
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
			report(b, "", frames)
			b.ReportMetric(float64(options), "options")
		})
	}
}

func report(b *testing.B, what string, times []time.Duration) {
	slices.Sort(times)
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(times[len(times)/2].Seconds()*1000, what+"median-ms")
	b.ReportMetric(times[len(times)*95/100].Seconds()*1000, what+"p95-ms")
}

// timeUntil takes the worker's news until the frame has something, and gives the time since a key.
func (u *user) timeUntil(key time.Time, has func(*scene.View) bool) time.Duration {
	for !has(u.app.stage.(*desk).frame.View) {
		<-u.news
		u.send(answeredMsg{})
	}
	u.app.View()
	return time.Since(key)
}

// BenchmarkKeyToPicture measures from a key that leads to a state that was never visited, to the first
// frame with true options, and to the frame with the exact frontier. Run it with -benchtime 20x.
func BenchmarkKeyToPicture(b *testing.B) {
	for _, size := range []struct {
		name     string
		scenario func() model.Scenario
	}{{"faculty", faculty}, {"university", university}} {
		for _, c := range []struct {
			name        string
			setUp, keys []string
			back        []string
		}{
			{name: "withdrawal", keys: []string{"W"}},
			{name: "limit", setUp: []string{"W"}, keys: []string{"[", "["}, back: []string{"]", "]"}}, // one stop is fetched ahead
		} {
			b.Run(size.name+"/"+c.name, func(b *testing.B) {
				inFolder(b, "term.toml", string(tomlfile.Format(size.scenario())))
				u := launches(b, Options{Path: "term.toml"}, solver.Solve)
				u.send(tea.WindowSizeMsg{Width: 140, Height: 40})
				u.idle()
				u.presses("tab")
				var options, exact []time.Duration
				for b.Loop() {
					u.presses(c.setUp...)
					start, before := time.Now(), u.app.stage.(*desk).frame.Live.Key()
					if u.hits(c.keys...).app.stage.(*desk).frame.Live.Key() == before {
						b.Fatalf("the keys led to no new state:\n%s", u.screen())
					}
					options = append(options, u.timeUntil(start, func(v *scene.View) bool { return v.Fresh }))
					exact = append(exact, u.timeUntil(start, func(v *scene.View) bool { return v.Final }))
					u.hits(c.back...).idle()
				}
				report(b, "options-", options)
				report(b, "exact-", exact)
			})
		}
	}
}
