package phrase

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"allot/model"
)

// Number writes an exact number for reading: from five digits on, with commas.
func Number(n model.Number) string {
	if n < 0 {
		return "-" + Number(-n)
	}
	whole, fraction, hasFraction := strings.Cut(n.String(), ".")
	if len(whole) > len("9999") {
		for i := len(whole) - 3; i > 0; i -= 3 {
			whole = whole[:i] + "," + whole[i:]
		}
	}
	if hasFraction {
		return whole + "." + fraction
	}
	return whole
}

// Money gives "€194", "€12.50" or "194 CHF", and just "194" without a currency.
// It suits a column, or a sentence that has the word "cost" in it.
func (b *Book) Money(n model.Number) string {
	currency := b.words.Currency
	switch {
	case currency == "":
		return Number(n)
	case n < 0:
		return "-" + b.Money(-n)
	}
	last, _ := utf8.DecodeLastRuneInString(currency)
	if !unicode.Is(unicode.Sc, last) {
		return Number(n) + " " + currency
	}
	const tenth = model.One / 10
	if n%model.One != 0 && n%tenth == 0 {
		return currency + Number(n) + "0"
	}
	return currency + Number(n)
}

// For gives a price to end a sentence: "for €194", "at a cost of 194" or "at no cost".
func (b *Book) For(cost model.Number) string {
	switch {
	case cost == 0:
		return "at no cost"
	case b.words.Currency == "":
		return "at a cost of " + Number(cost)
	}
	return "for " + b.Money(cost)
}

// saves gives "saves at most €4", or "saves at most 4 in cost" without a currency.
func (b *Book) saves(bound string, amount model.Number) string {
	if b.words.Currency == "" {
		return "saves " + bound + Number(amount) + " in cost"
	}
	return "saves " + bound + b.Money(amount)
}
