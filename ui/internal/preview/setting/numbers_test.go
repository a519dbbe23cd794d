package setting

import "testing"

func TestPricesAsPeopleWriteThem(t *testing.T) {
	for typed, want := range map[string]string{
		"5,10": "5, 10", "1,500": "1500", "€150": "150", "150 €, 200 €": "150, 200", "CHF 1'200": "1200", "$1,000, $1,500.50": "1000, 1500.5",
		"2,5; 4": "2.5, 4", "100,200": "100, 200", "50,100,150": "50, 100, 150", "50,100": "50, 100", "10,000": "10000", "0,100": "0, 100", "[1, 2.5]": "1, 2.5",
		"5,2": "refused", "€": "refused", "five": "refused",
	} {
		numbers, err := parseRising(typed)
		got := Numbers(numbers)
		if err != nil {
			got = "refused"
		}
		if got != want {
			t.Errorf("%q is read as %s, not as %s", typed, got, want)
		}
	}
}
