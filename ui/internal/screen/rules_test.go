package screen

import (
	_ "embed"
	"strings"
	"testing"
)

//go:embed testdata/programme.toml
var programme string

func TestEachExampleWithRulesIsUnblockedAndExportedByKeys(t *testing.T) {
	for _, example := range []struct {
		name, blockage string
		steps, places  int
	}{
		{"timetable", "Ada Moreau needs 3 courses", 1, 210},
		{"theses", "Dr Okafor", 2, 40},
		{"project-week", "no climbing in year 5", 2, 96},
	} {
		t.Run(example.name, func(t *testing.T) {
			inFolder(t)
			u := starts(t, Options{Path: example.name}).sees(example.blockage).doesNotSee("minimum sizes")
			for range example.steps {
				u.presses("enter")
			}
			u.sees("Now everyone fits", "exact").presses("e", "enter").sees("Exported")
			if rows := strings.Count(readText(t, example.name+"-assignment.csv"), "\n"); rows != 1+example.places {
				t.Errorf("the export has %d lines, want a header and %d places", rows, example.places)
			}
		})
	}
}

func TestAWeekIsATimetable(t *testing.T) {
	u := opens(t, programme).presses("<").goesTo("Students").selects("Ada Moreau").presses("T")
	u.sees("The week of Ada Moreau", "Monday Tuesday Wednesday Thursday Friday", "10:00–11:15 Machine Machine", "14:00–15:30 Law").doesNotSee("Finance")
	u.presses("esc").selects("Bo Ek").presses("T").sees("9:00–12:00 busy", "Without a time: Art")
	u.presses("esc").resizes(140, 40).selects("Ada Moreau").sees("Monday Tuesday")
	opens(t, term).goesTo("Students").presses("T").doesNotSee("The week of")
}

func TestWhyNamesTheClash(t *testing.T) {
	opens(t, programme).goesTo("Students").selects("Ada Moreau").presses("w").sees("Finance", "same time")
}

func TestTheCheapestOptionCancelsACourse(t *testing.T) {
	u := opens(t, programme).presses("<").selects("Art").sees("2/4 €40")
	u.presses(">").sees("cancelled").doesNotSee("2/4 €40")
	u.goesTo("Rules").selects("Optional: Art").sees("cancelled; in the way of 2 students")
	u.presses("x").sees("1 change").doesNotSee("Optional: Art").goesTo("Courses").sees("2/4 €40")
}

func TestAQuotaIsAddedEditedRaisedAndRemoved(t *testing.T) {
	u := opens(t, programme).presses("<", "N").selects("quota").presses("enter")
	u.presses("small law", "enter", "enter", "nowhere", "enter", "enter", "enter", "1", "enter", "enter").sees("No course is called “nowhere”")
	u.presses("ctrl+u", "law", "enter", "enter", "enter", "enter", "enter").sees("[Rules]", "Quota: small law")
	u.selects("Quota: small law").sees("At most 1 of the students in the courses Law", "1 (at the maximum)")
	u.presses("E", "0", "enter").sees("cannot be")
	u.presses("u").goesTo("Rules").selects("Quota: supervision").presses("enter").selects("Berg").presses("+", "9", "enter")
	u.presses("esc").goesTo("Rules").selects("Quota: small law").presses("x").doesNotSee("Quota: small law")
	u.presses("s").sees("Saved")
	fileHas(t, "term.toml", "# An invented programme", `do = "raise-quota"`, "cost = 9")
}

func TestATeamIsSplitAndFormed(t *testing.T) {
	u := opens(t, programme).presses("<").hasTotals(5, 7, 40).goesTo("Rules").selects("Team: Di Rao and Ed Roux").presses("x")
	u.doesNotSee("Team: Di").hasTotals(5, 5, 40)
	u.presses("N").selects("team").presses("enter", "bo; cy", "enter").goesTo("Rules").sees("Team: Bo Ek and Cy Tran")
}

func TestATimeIsEditedInTheCoursesForm(t *testing.T) {
	u := opens(t, programme).presses("<").selects("Finance").presses("E").selects("Meets").presses("Mon 25:00-26:00", "enter").sees("> Meets", "25:00")
	u.presses("ctrl+u", "jeudi 13h-15h", "enter").sees("1 change")
	u.goesTo("Students").selects("Ada Moreau").presses("T").sees("13:00–15:00 Finance")
}
