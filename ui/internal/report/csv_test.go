package report

import (
	"strings"
	"testing"

	"allot/model"
)

// Scripts and spreadsheets rely on these columns: add to them, but rename none.
func TestCSVKeepsItsColumns(t *testing.T) {
	same(t, "file", render(t, chosen(t, class()), CSV), "\uFEFF"+strings.ReplaceAll(
		`task,task_name,person,unit,unit_name,rank,dissatisfaction,status,seed,email
ada,Ada Moreau,ada,law,"Law, Ethics and Data",1,0,placed,2027,ada@example.org
ada,Ada Moreau,ada,eco,Économétrie,2,2.5,placed,2027,ada@example.org
007,Bo Ek,007,eco,Économétrie,1,0,placed,2027,
cy wu,cy wu,cy wu,101,101,2,2.5,placed,2027,cy@example.org
`, "\n", "\r\n"))
}

func TestCSVListsEveryMissingPlace(t *testing.T) {
	var got []string
	for _, row := range records(t, blocked(t), CSV)[1:] {
		got = append(got, row[0]+"/"+row[3]+"/"+row[7])
	}
	same(t, "rows", got, []string{"ada/eco/placed", "ada//unplaced", "007//unplaced", "cy wu/101/placed", "di//no wishes"})
}

func TestCSVDisarmsFormulasAndNothingElse(t *testing.T) {
	for name, formula := range map[string]bool{
		"=1+1": true, "+A1": true, "-2+3": true, "@SUM(A1)": true, " =1+1": true, "\t=1+1": true, "+33 6 12": true,
		"-5": false, "+1.5": false, "-": false, "a=b": false, "a@b.org": false, "<b>": false, "'quoted": false,
		`say "hi", twice`: false, "two\nlines": false, "1.0": false, "王小明": false,
	} {
		s := class()
		s.Tasks[1].ID, s.Tasks[1].Name, s.Tasks[1].Info = name, name, map[string]string{name: name}
		s.Tasks[0].Info, s.Tasks[2].Info = nil, nil
		want := name
		if formula {
			want = "'" + name
		}
		rows := records(t, chosen(t, s), CSV)
		same(t, "cells", []string{rows[0][9], rows[3][0], rows[3][1], rows[3][9]}, []string{want, want, want, want})
	}
}

func TestAnInfoFieldHidesNoColumn(t *testing.T) {
	s := class()
	s.Tasks[0].Info = map[string]string{"unit": "Faculty of Law", "info_unit": "x"}
	same(t, "header", records(t, chosen(t, s), CSV)[0][9:], []string{"email", "info_unit", "info_info_unit"})
}

func TestMoodleUpload(t *testing.T) {
	s := class()
	s.Tasks[0].Info["Username"] = "amoreau"
	r := chosen(t, s)
	same(t, "file", render(t, r, Moodle), strings.ReplaceAll(`username,course1,group1
amoreau,law,"Law, Ethics and Data"
amoreau,eco,Économétrie
007,eco,Économétrie
cy@example.org,101,seminar 101
`, "\n", "\r\n"))
	r.MoodleCourse = "SEM27"
	same(t, "a group of one course", records(t, r, Moodle)[3], []string{"007", "SEM27", "Économétrie"})
	same(t, "rows without the unplaced", len(records(t, blocked(t), Moodle)), 3)
}

func TestMoodleKeepsGroupsApartAndPersonsTogether(t *testing.T) {
	s := class()
	s.Units[0].Name, s.Units[1].Name, s.Units[2].Name = "Lab", "Lab", "=1+1"
	s.Tasks[1] = model.Task{ID: "minor", Person: "cy wu", Wishes: ranking(0)}
	same(t, "rows", records(t, chosen(t, s), Moodle)[1:], [][]string{
		{"ada", "law", "Lab (law)"}, {"ada", "eco", "Lab (eco)"},
		{"cy@example.org", "eco", "Lab (eco)"}, {"cy@example.org", "101", "=1+1"},
	})
}
