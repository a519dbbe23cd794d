package preview

import (
	"slices"
	"testing"
)

func TestTheLikeliestCourseSheetIsFirstAndExportsAreLeftOut(t *testing.T) {
	inFolder(t)
	put(t, "assignment.csv", "\uFEFFtask,task_name,person,unit,unit_name,rank,dissatisfaction,status,seed\r\n")
	put(t, "moodle.csv", "username,course1,group1\r\n")
	put(t, "spring.csv", "Title,Seats\nArt,1\n")
	if got, want := sheetsBeside("wishes.csv"), []string{"courses.csv", "spring.csv", "odd.csv", "ratings.csv"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestOneSourceOfCapacitiesIsEnough(t *testing.T) {
	inFolder(t)
	start(t, "wishes.csv").sees("Course sheet", "give this,", "or else this")
}
