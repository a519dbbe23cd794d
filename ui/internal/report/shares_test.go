package report

import (
	"fmt"
	"testing"

	"allot/model"
)

func spelt(shares []share) []string {
	var lines []string
	for _, part := range shares {
		lines = append(lines, fmt.Sprint(part.Name, "|", part.Places, "|", part.Percent()))
	}
	return lines
}

func TestSharesCoverEveryPlace(t *testing.T) {
	s := class()
	s.Tasks[1].Wishes[0].Rank = 0
	same(t, "unranked", spelt(told(chosen(t, s)).shares()), []string{"1st choice|1|25%", "2nd choice|2|50%", "Not ranked|1|25%"})
	same(t, "partial", spelt(told(blocked(t)).shares()), []string{"2nd choice|2|40%", "Not placed|3|60%"})
}

func TestPercentagesAddUpAndHideNobody(t *testing.T) {
	thirds, few := []share{{Places: 1}, {Places: 1}, {Places: 1}}, []share{{Places: 2999}, {Places: 1}}
	round(thirds)
	round(few)
	same(t, "thirds", spelt(thirds), []string{"|1|34%", "|1|33%", "|1|33%"})
	same(t, "few", spelt(few), []string{"|2999|99.97%", "|1|0.03%"})
}

func TestManyScoresAreSharedInRanges(t *testing.T) {
	s := model.Scenario{Words: model.Words{Dissatisfaction: "hours"}, Units: []model.Unit{{ID: "mill", Capacity: 9}}}
	var a model.Assignment
	for i := range 9 {
		s.Tasks = append(s.Tasks, model.Task{ID: fmt.Sprint(i), Wishes: []model.Wish{{Dissatisfaction: model.Number(i) * one, Rank: 1}}})
		a = append(a, []int{0})
	}
	same(t, "shares", spelt(told(Report{Problem: problem(t, s), Assignment: a}).shares()),
		[]string{"0 to 1 hour|2|23%", "2 to 3 hours|2|22%", "4 to 5 hours|2|22%", "6 to 7 hours|2|22%", "8 hours|1|11%"})
}

func TestTheWorstWholeSchedulesComeFirst(t *testing.T) {
	says(t, visible(render(t, chosen(t, class()), HTML)), "|Who|2nd|2.5|1|cy wu|1st &#43; 2nd|2.5|1|Ada Moreau|1st|0|1|Bo Ek|")
	says(t, textOf(t, open(t, blocked(t)), "Summary"), "\n2nd + no place|1|Ada Moreau\nno place|2|Bo Ek and Di Silent\n2nd|1|cy wu\n")
	s := class()
	s.Tasks[0].Count = 1
	same(t, "with one place each", told(Report{Problem: problem(t, s), Assignment: model.Assignment{{1}, {0}, {2}}}).worstLots(), nil)
}
