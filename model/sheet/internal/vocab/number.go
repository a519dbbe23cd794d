package vocab

import (
	"math"
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"allot/model"
)

var (
	decimal       = regexp.MustCompile(`^[-+]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d{1,3})?$`)
	wholeAsFloat  = regexp.MustCompile(`^-?\d+([.,]0+|([.,]\d+)?[eE]\+\d{1,2})$`)
	scientific    = regexp.MustCompile(`^\d(?:[.,](\d+))?[eE]\+(\d{1,2})$`)
	groupedPoint  = regexp.MustCompile(`^[1-9]\d{0,2}([, '’]\d{3})+(\.\d+)?$`)
	groupedComma  = regexp.MustCompile(`^[1-9]\d{0,2}([. '’]\d{3})+(,\d+)?$`)
	oneGroup      = regexp.MustCompile(`^[1-9]\d{0,2}[.,]\d{3}$`)
	currencyMarks = regexp.MustCompile(`\p{Sc}|EUR|CHF|USD|GBP`)
)

// Number reads a decimal with a point or a comma, to the nearest thousandth.
func Number(cell string) (model.Number, bool) {
	if len(cell) > 40 {
		return 0, false
	}
	cell = strings.TrimSpace(strings.TrimSuffix(strings.Replace(norm.NFKC.String(cell), "−", "-", 1), "%"))
	if !decimal.MatchString(cell) {
		return 0, false
	}
	f, err := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64)
	if err != nil || math.Abs(f) > 1e15 {
		return 0, false
	}
	return model.Number(math.Round(f * float64(model.One))), true
}

// IsNumber reports whether [Number] reads the cell.
func IsNumber(cell string) bool {
	_, ok := Number(cell)
	return ok
}

// Amount is like [Number], but also takes a currency and grouped thousands.
// It reads 1,200 and 1.200 as decimals; see [IsAmbiguous].
func Amount(cell string) (model.Number, bool) {
	cell = strings.TrimSpace(currencyMarks.ReplaceAllString(cell, ""))
	switch {
	case oneGroup.MatchString(cell):
	case groupedPoint.MatchString(cell):
		cell = strings.NewReplacer(",", "", " ", "", "'", "", "’", "").Replace(cell)
	case groupedComma.MatchString(cell):
		cell = strings.NewReplacer(".", "", " ", "", "'", "", "’", "").Replace(cell)
	}
	return Number(cell)
}

// CurrencyIn gives the first sign or code of a currency in a text.
func CurrencyIn(text string) string { return currencyMarks.FindString(text) }

// IsAmbiguous reports whether an amount's mark may be a decimal one or stand between thousands.
func IsAmbiguous(cell string) bool {
	return oneGroup.MatchString(strings.TrimSpace(currencyMarks.ReplaceAllString(cell, "")))
}

// Whole reads a whole number that is not negative, such as 20 or 20.0.
func Whole(cell string) (int, bool) {
	n, ok := Amount(cell)
	return int(n / model.One), ok && n >= 0 && n%model.One == 0
}

// ID gives an id as it was before a program took it for a number and wrote 1.0 or 1E+03.
func ID(cell string) string {
	if narrow := norm.NFKC.String(cell); narrow != cell && IsDigits(narrow) {
		return narrow
	}
	if !strings.ContainsAny(cell, ".,+") || !wholeAsFloat.MatchString(cell) {
		return cell
	}
	if !strings.Contains(cell, "+") {
		return cell[:strings.IndexAny(cell, ".,")]
	}
	if n, ok := Number(cell); ok && n%model.One == 0 && !HasLostDigits(cell) {
		return n.String()
	}
	return cell
}

// HasLostDigits reports a long number that a spreadsheet has cut short, as in 2.02612E+11.
func HasLostDigits(cell string) bool {
	const shownInFull = 11
	if !strings.Contains(cell, "+") {
		return false
	}
	m := scientific.FindStringSubmatch(cell)
	if m == nil {
		return false
	}
	decimals, exponent := len(m[1]), digits(m[2])
	return decimals < exponent && (decimals > 0 || exponent >= shownInFull)
}

// IsDigits reports whether a text is digits and nothing else.
func IsDigits(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }
