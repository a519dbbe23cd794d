package answers

import (
	"context"
	"slices"
	"strings"
	"testing"
)

// gate is a question that tells when it starts and is cancelled, and answers when it is let go.
type gate struct {
	Question[string]
	started   chan tools
	cancelled chan struct{}
	release   chan struct{}
}

func newGate(name string) gate {
	g := gate{started: make(chan tools, 8), cancelled: make(chan struct{}, 8), release: make(chan struct{})}
	g.Question = ask(id{kind: name}, small, func(ctx context.Context, t tools) (string, error) {
		g.started <- t
		select {
		case <-g.release:
			return name, nil
		case <-ctx.Done():
			g.cancelled <- struct{}{}
			return "late", nil
		}
	})
	return g
}

func quiet() *Worker { return NewWorker(nil, func() {}) }

func TestOutdatedWorkIsCancelledAndItsAnswerDropped(t *testing.T) {
	w, old, current := quiet(), newGate("old"), newGate("current")
	w.Want([]Lane{{old.Job}}, nil)
	stale := <-old.started
	w.Want([]Lane{{current.Job}}, nil)
	<-old.cancelled
	stale.publish("late", 0.5)
	close(current.release)
	w.Wait()
	if a := old.From(w); a.Known || a.Final {
		t.Errorf("the outdated question has the answer %+v", a)
	}
	if a := current.From(w); a.Value != "current" || !a.Final {
		t.Errorf("the current question has the answer %+v", a)
	}
}

func TestAPartialAnswerOutlivesItsRunUntilABetterOneComes(t *testing.T) {
	w, g := quiet(), newGate("slow")
	w.Want([]Lane{{g.Job}}, nil)
	(<-g.started).publish("half", 0.5)
	w.Want(nil, nil)
	w.Want([]Lane{{g.Job}}, nil)
	again := <-g.started
	for _, step := range []struct {
		value string
		done  float64
		want  string
	}{{"a tenth", 0.1, "half"}, {"most", 0.9, "most"}} {
		again.publish(step.value, step.done)
		if a := g.From(w); a.Value != step.want || a.Final {
			t.Errorf("after %s: %+v", step.value, a)
		}
	}
	w.Want(nil, nil)
	w.Wait()
}

func TestGuessesWaitTheirTurnAndAreNotRestartedWhenWanted(t *testing.T) {
	w, now, guess := quiet(), newGate("now"), newGate("guess")
	w.Want([]Lane{{now.Job}}, Lane{guess.Job})
	if <-now.started; len(guess.started) > 0 {
		t.Fatal("the guess did not wait")
	}
	close(now.release)
	<-guess.started
	w.Want([]Lane{{guess.Job}}, nil)
	close(guess.release)
	if w.Wait(); len(guess.started) > 0 || guess.From(w).Value != "guess" {
		t.Errorf("restarted %d times, with the answer %+v", len(guess.started), guess.From(w))
	}
}

func TestAGuessThatTakesTooLongMakesWayForTheNext(t *testing.T) {
	w, slow, next := quiet(), newGate("slow"), newGate("next")
	w.aheadLimit = 0
	w.Want(nil, Lane{slow.Job, next.Job})
	<-slow.cancelled
	<-next.started
	w.Wait()
	close(slow.release)
	w.Want([]Lane{{slow.Job}}, nil)
	if w.Wait(); slow.From(w).Value != "slow" {
		t.Errorf("once wanted, it has the answer %+v", slow.From(w))
	}
}

func TestAPanicBecomesAnError(t *testing.T) {
	w := quiet()
	q := ask(id{}, small, func(context.Context, tools) (int, error) { panic("oops") })
	w.Want([]Lane{{q.Job}}, nil)
	w.Wait()
	if a := q.From(w); a.Known || a.Err == nil || !strings.Contains(a.Err.Error(), "oops") {
		t.Errorf("got %+v", a)
	}
}

func TestTheCacheKeepsWhatIsWantedAndWhatWasUsedLast(t *testing.T) {
	w := quiet()
	var questions []Question[int]
	for i := range 6 {
		third := func(int) int { return cacheBytes/3 - slotBytes }
		questions = append(questions, ask(id{detail: i}, third, func(context.Context, tools) (int, error) { return i, nil }))
		w.Want([]Lane{{questions[0].Job, questions[i].Job}}, nil)
		w.Wait()
	}
	var kept []int
	for _, q := range questions {
		if a := q.From(w); a.Known {
			kept = append(kept, a.Value)
		}
	}
	if !slices.Equal(kept, []int{0, 4, 5}) {
		t.Errorf("kept %v", kept)
	}
}
