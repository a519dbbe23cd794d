package when

import (
	"fmt"
	"strings"
	"testing"
)

func spelt(spans []Span) string {
	var all []string
	for _, s := range spans {
		text := fmt.Sprintf("%.3s %d:%02d-%d:%02d", s.Day, s.Start/60, s.Start%60, s.End/60, s.End%60)
		if !s.From.IsZero() {
			text += s.From.Format(" 2006-01-02") + s.To.Format("/01-02")
		}
		all = append(all, text)
	}
	return strings.Join(all, ", ")
}

var readable = map[string][]string{
	"Mon 13:00-14:15, Wed 13:00-14:15": {
		"Mon Wed 13:00-14:15", "Mon Wed 01:00 PM - 02:15 PM", "MW 1-2:15pm", "MoWe 1:00PM - 2:15PM", "MonWed 1300-1415",
		"Mondays and Wednesdays, 1 p.m. to 2:15 p.m.", "Mo+Mi 13.00–14.15 Uhr", "lundi et mercredi de 13h à 14h15",
		"13:00-14:15 Mon/Wed", "M/W 1:00p-2:15p", "lunes y miércoles de 13:00 a 14:15", "Mon.\u00a0& Wed. 13:00:00—14:15:00",
		"montags und mittwochs von 13 bis 14:15 Uhr", "Mon, Weds 1pm-2:15",
	},
	"Mon 13:25-14:15, Wed 13:25-14:15, Fri 13:25-14:15": {"MWF 1:25-2:15pm", "M-W-F 13:25-14:15", "Mon-Wed-Fri 13:25-14:15", "Mo, Mi, Fr: 13:25 - 14:15"},
	"Tue 9:30-10:45, Thu 9:30-10:45":                    {"TuTh 9:30-10:45", "TR 930-1045", "TTh 9:30-10:45 am", "Di Do 9.30-10.45", "Tues/Thurs 9:30am-10:45am", "mar. jeu. 9h30-10h45"},
	"Mon 8:00-9:00, Tue 8:00-9:00, Wed 8:00-9:00, Thu 8:00-9:00, Fri 8:00-9:00": {
		"Mon-Fri 8-9", "MTWRF 8-9am", "MTWTF 8:00-9:00", "M-F 8:00-9:00", "weekdays 8-9", "du lundi au vendredi 8h-9h", "Mo bis Fr 8-9 Uhr",
	},
	"Fri 11:00-13:00":                 {"Fri 11-1pm", "Fri 11am-1", "Friday 11-13", "vendredi 11 h - 13 h"},
	"Fri 10:00-12:00":                 {"Fri 10am to noon", "Fri 10-12pm"},
	"Fri 12:00-13:00":                 {"Fri 12-1pm", "Fri noon-1"},
	"Sat 22:00-24:00":                 {"Sat 22:00-24:00", "Sat 10pm-12am", "Sat 22:00-0:00"},
	"Mon 9:00-10:00, Thu 14:00-16:00": {"Mon 9-10, Thu 14-16", "9:00-10:00 Mon; 14:00-16:00 Thu"},
	"Mon 9:00-10:00, Mon 14:00-16:00": {"Mon 9:00-10:00 and 14:00-16:00"},
	"Mon 9:00-12:00 2027-03-15/03-15": {"2027-03-15 9:00-12:00", "Mon 15.3.2027 9-12", "15 March 2027, 9-12", "Mar 15th, 2027 9am-12pm", "3/15/2027 9:00-12:00", "15/03/27 9h-12h", "lundi 15 mars 2027 9h-12h", "2027-03-15T09:00-12:00"},
	"Tue 9:00-12:00 2027-01-12/03-02": {"Tue 9:00-12:00 2027-01-11 to 2027-03-05", "11.01.2027 - 05.03.2027 Di 9-12", "01/11/2027 - 03/05/2027 Tu 9:00-12:00"},
	"Mon 9:00-10:00 2027-03-01/03-01, Tue 9:00-10:00 2027-03-02/03-02": {"2027-03-01 - 2027-03-02 9:00-10:00", "1 Mar 2027 and 2 Mar 2027 9-10"},
	"": {"Block A", "Block 1", "Week 1-6", "Monday", "Monday morning", "Mon 1", "Period 3-4", "2027-03-01", "TBA", "10-12", "Slot 1.10"},
}

func TestTimesAsPeopleWriteThem(t *testing.T) {
	for want, texts := range readable {
		for _, text := range texts {
			if spans, err := Parse(text); err != nil || spelt(spans) != want {
				t.Errorf("%q: got %q, %v; want %q", text, spelt(spans), err, want)
			}
		}
	}
}

func TestHoursAloneAreDaily(t *testing.T) {
	if spans, err := Parse("9:00-10:00"); err != nil || len(spans) != 7 {
		t.Errorf("got %q, %v", spelt(spans), err)
	}
}

func TestAClockTimeThatCannotBeReadIsRefused(t *testing.T) {
	for text, mend := range map[string]string{
		"Mon 15:00-13:00":               "ends before it starts",
		"Mon 11:30-1:00":                "am and pm",
		"Mnday 13:00-14:00":             "did you mean monday",
		"Mnday 13-14":                   "did you mean monday",
		"Mon 25:00-26:00":               "not on the clock",
		"Mon 9:75-11:00":                "not on the clock",
		"Mon 10:00":                     "a start and an end",
		"Mon 2-4":                       "hours or periods",
		"Mon 10:00-11:00 Room 4":        `"room" is not understood`,
		"Mon 10:00-11:00, Tue":          "a day has no hours",
		"10:00-11:00 Mon, 14:00-15:00":  "have no day",
		"03/04/2027 9:00-10:00":         "the day or the month first",
		"2027-02-30 9:00-10:00":         "not in the calendar",
		"Tue 2027-03-15 9:00-10:00":     "is a Monday",
		"15 March 9:00-10:00":           "its year",
		"Fri 9-10 1.3.2027 - 3.3.2027":  "none of its days",
		"Mon 9:00-10:00 every odd week": `"odd" is not understood`,
	} {
		if spans, err := Parse(text); err == nil || !strings.Contains(err.Error(), mend) {
			t.Errorf("%q: got %q, %v; want %q", text, spelt(spans), err, mend)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, texts := range readable {
		f.Add(texts[len(texts)-1])
	}
	f.Fuzz(func(t *testing.T, text string) {
		spans, err := Parse(text)
		if err == nil && len(spans) == 0 && clockTime.MatchString(plain(text)) {
			t.Errorf("%q is taken for a name", text)
		}
		for _, s := range spans {
			if s.Start < 0 || s.End <= s.Start || s.End > midnight || !s.From.IsZero() && (s.From.Weekday() != s.Day || s.To.Before(s.From)) {
				t.Errorf("%q gives %+v", text, s)
			}
		}
	})
}
