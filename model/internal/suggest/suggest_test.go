package suggest

import (
	"strings"
	"testing"
)

func TestFold(t *testing.T) {
	for _, alike := range [][2]string{
		{"  Machine \t LEARNING ", "machine learning"},
		{"E\u0301conomie", "économie"},
		{"Data\u00a0science\u200b", "data science"},
		{"STRASSE", "Straße"},
	} {
		if a, b := Fold(alike[0]), Fold(alike[1]); a != b {
			t.Errorf("%q differs from %q", a, b)
		}
	}
	if Fold("côte") == Fold("cote") {
		t.Error("an accent was dropped")
	}
}

func TestNearest(t *testing.T) {
	candidates := []string{"maximum", "minimum", "capacity", "id", "law", "Économie", "Statistics for managers"}
	for word, want := range map[string]string{
		"capcity": "capacity", "CAPACITY": "capacity", "minmum": "minimum", "lwa": "law", "ids": "id",
		"economie": "Économie", "statistics": "Statistics for managers",
		"colour": "", "zz": "", "": "", strings.Repeat("long", 1000): "",
	} {
		if got, ok := Nearest(word, candidates); got != want || ok != (want != "") {
			t.Errorf("%q: got %q, want %q", word, got, want)
		}
	}
}
