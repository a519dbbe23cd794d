package phrase

import (
	"testing"
	"time"

	"allot/model"
	"allot/ui/internal/choice"
)

func TestGaugesAndRules(t *testing.T) {
	b := ranked(t)
	gauge := func(load int, level choice.Level) choice.Gauge {
		return choice.Gauge{Load: load, Minimum: 1, Capacity: 3, Maximum: 5, Cost: 50 * one, Level: level}
	}
	state := func(kind choice.RuleKind, heldBack int, gauges ...choice.Gauge) string {
		return b.RuleState(choice.Rule{Kind: kind, HeldBack: heldBack, Gauges: gauges})
	}
	full, slack := gauge(5, choice.AtMaximum), gauge(2, choice.Slack)
	open := choice.Gauge{Load: 4, Minimum: 1, Capacity: model.Unbounded, Maximum: model.Unbounded, Level: choice.Slack}
	check(t,
		b.Gauge(gauge(0, choice.BelowMinimum)), "0 (1 below the minimum)",
		b.Gauge(gauge(1, choice.AtMinimum)), "1 (at the minimum)",
		b.Gauge(slack), "2 (1 above the minimum, room for 1 more)",
		b.Gauge(gauge(3, choice.AtCapacity)), "3 (with no free place left)",
		b.Gauge(gauge(4, choice.Paying)), "4 (1 extra for €50)",
		state(choice.Quota, 0, full), "5 (2 extra for €50, at the maximum)",
		state(choice.Quota, 2, full, gauge(3, choice.AtCapacity), slack), "1 of 3 at the maximum, 1 of 3 with no free place left; in the way of 2 students",
		state(choice.Quota, 0, slack, slack), "none of 2 at a limit",
		state(choice.Optional, 1, gauge(0, choice.Idle)), "cancelled; in the way of 1 student",
		state(choice.Optional, 0, open), "runs with 4 (3 above the minimum)",
		state(choice.Team, 0), "in the way of nobody",
	)
}

func TestCosts(t *testing.T) {
	b := ranked(t)
	check(t,
		b.Costs(choice.Costs{}), "no extra places",
		b.Costs(choice.Costs{Running: 9 * one, RunningUnits: 2}), "running 2 seminars",
		b.Costs(choice.Costs{Extra: 5 * one, ExtraPlaces: 1, Quotas: 50 * one, QuotaPlaces: 2}), "1 extra place (€5) and 2 places beyond a quota (€50)",
	)
}

func TestHours(t *testing.T) {
	march := func(day int) time.Time { return time.Date(2027, 3, day, 0, 0, 0, 0, time.UTC) }
	hours := func(from, to time.Time) string {
		return Hours(choice.Session{Span: model.Span{Day: time.Monday, Start: 545, End: 780, From: from, To: to}})
	}
	check(t,
		hours(time.Time{}, time.Time{}), "9:05–13:00",
		hours(march(1), march(1)), "9:05–13:00, 1 Mar",
		hours(march(1), march(22)), "9:05–13:00, 1 Mar to 22 Mar",
		Hours(choice.Session{Text: "Block A"}), "Block A",
		Day(0)+Day(6)+Day(choice.SlotColumn), "MondaySundaySlots",
	)
}
