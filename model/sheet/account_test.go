package sheet_test

import (
	"testing"

	"allot/model/sheet"
)

func TestEveryColumnIsAccountedFor(t *testing.T) {
	tell(t, []story{
		{
			name: "a form", units: courses, want: "Ada: Law > Art | Bo: Art > Law",
			wishes: "ID,Start time,Completion time,Email,Name,Comments,Rank the courses\n" +
				"1,1/2/27 9:00,1/2/27 9:05,ada@example.org,Ada,,Law;Art\n2,1/2/27 9:10,1/2/27 9:15,bo@example.org,Bo,,Art;Law\n",
			says: []string{`Also read: C "Completion time"`, `Kept: D "Email"`, `Not read: A "ID", B "Start time", F "Comments"`},
		},
		{
			name: "a course sheet", units: "Course,Language,Capacity\nArt,Ek,2\nLaw,Wu,2\n", want: "Ada: Law > Art | Bo: Art > Law",
			wishes: "Name,First choice,Second choice\nAda,Law,Art\nBo,Art,Law\n", says: []string{`not read: B "Language"`},
		},
		{
			name: "a year", options: sheet.Options{Best: "high"}, want: "Ada: Art > Biology > Chemistry | Bo: Chemistry > Biology > Art",
			wishes: "Name,Year,Art,Biology,Chemistry\nAda,2,5,3,1\nBo,3,1,2,4\n", says: []string{`Kept: B "Year", for the exports`},
		},
	})
}

func TestRowsThatAreNotWhatTheySeem(t *testing.T) {
	tell(t, []story{
		{
			name: "ranks among unknown words", units: courses, faults: []string{`"Dunno" in column C "Law" is no rank`},
			wishes: "Name,Art,Law,Maths\nAda,Rank 1,Dunno,Rank 2\nBo,Rank 2,Rank 1,Meh\n",
		},
		{
			name: "a footer", want: "Ada: Law > Art | Bo: Art > Law", says: []string{"reads as a remark"},
			wishes: "Name,First choice,Second choice\nAda,Law,Art\nBo,Art,Law\nPlease return this list to the office,,\n",
		},
		{
			name: "a long name", want: "Ada: Law > Art | Bo: Art > Law | María de los Ángeles de la Cruz:", says: []string{"gave no wishes"},
			wishes: "Name,First choice,Second choice\nAda,Law,Art\nBo,Art,Law\nMaría de los Ángeles de la Cruz,,\n",
		},
		{
			name: "commas", want: "Ada: Law > Art | Bo: Art > Law", says: []string{"split at every comma"},
			wishes: "Name,Wishes\nAda,\"Law, Art\"\nBo,\"Art, Law\"\n",
		},
	})
}

func TestTheFileSaysWhereTheSeedIs(t *testing.T) {
	reading, err := story{wishes: "Name,First choice,Second choice\nAda,Law,Art\nBo,Art,Law\n"}.read(t)
	if err != nil {
		t.Fatal(err)
	}
	source, err := reading.TOML()
	if err != nil {
		t.Fatal(err)
	}
	mustContain(t, string(source), "# Lottery: ties are settled by lot, with seed = 0 below", "\nseed = 0")
}
