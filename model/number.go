package model

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
)

// Number is an exact dissatisfaction or cost, counted in thousandths.
type Number int64

const (
	// One is the number 1.
	One Number = 1000
	// MaxNumber is the largest dissatisfaction or price. Totals may exceed it.
	MaxNumber = 1_000_000 * One
	// NoLimit is the threshold that hides no pair.
	NoLimit Number = math.MaxInt64
)

// ParseNumber reads a decimal such as "12" or "2.5". It accepts totals, so a
// caller that wants one dissatisfaction or price compares with [MaxNumber].
func ParseNumber(text string) (Number, error) {
	text = strings.TrimSpace(text)
	whole, fraction, _ := strings.Cut(text, ".")
	digits := whole + fraction
	switch {
	case strings.HasPrefix(text, "-"):
		return 0, errors.New("a number cannot be negative")
	case digits == "" || strings.Trim(digits, "0123456789") != "":
		return 0, fmt.Errorf("%q is not a number such as 12 or 2.5", text)
	}
	fraction = strings.TrimRight(fraction, "0")
	if len(fraction) > 3 {
		return 0, fmt.Errorf("%s has more than three decimals; round it", text)
	}
	thousandths, err := strconv.ParseInt(whole+(fraction + "000")[:3], 10, 62)
	if err != nil {
		return 0, fmt.Errorf("%s is too large", text)
	}
	return Number(thousandths), nil
}

// String gives the shortest exact decimal, or "none" for [NoLimit].
func (n Number) String() string {
	switch {
	case n == NoLimit:
		return "none"
	case n%One == 0:
		return strconv.FormatInt(int64(n/One), 10)
	}
	sign, whole, fraction := "", n/One, n%One
	if n < 0 {
		sign, whole, fraction = "-", -whole, -fraction
	}
	return strings.TrimRight(fmt.Sprintf("%s%d.%03d", sign, whole, fraction), "0")
}

// Float is for drawing and for spreadsheet cells; it may round.
func (n Number) Float() float64 { return float64(n) / float64(One) }

// MarshalJSON writes the exact decimal, or null for [NoLimit].
func (n Number) MarshalJSON() ([]byte, error) {
	if n == NoLimit {
		return []byte("null"), nil
	}
	return []byte(n.String()), nil
}

func (n Number) inRange() bool { return 0 <= n && n <= MaxNumber }
