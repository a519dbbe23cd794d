package chain

import "allot/solver/internal/network"

// burden is what a chain asks for. Burdens are compared field by field.
type burden struct {
	unassigned  int8  // -1 if one more place is assigned
	purchase    int8  // 0, extraPlace or newPlace
	price       int64 // of that purchase
	movesFirst  int32 // the change in moves from the published result, where they count for more than G2
	g2          int64
	aboveWorst  int32 // pairs worse than anyone has now
	movesSecond int32 // the change in moves, where they count for less
	pairs       int32 // that enter or leave the assignment
}

const (
	extraPlace = 1
	newPlace   = 2
)

func (b burden) below(other burden) bool {
	switch {
	case b.unassigned != other.unassigned:
		return b.unassigned < other.unassigned
	case b.purchase != other.purchase:
		return b.purchase < other.purchase
	case b.price != other.price:
		return b.price < other.price
	case b.movesFirst != other.movesFirst:
		return b.movesFirst < other.movesFirst
	case b.g2 != other.g2:
		return b.g2 < other.g2
	case b.aboveWorst != other.aboveWorst:
		return b.aboveWorst < other.aboveWorst
	case b.movesSecond != other.movesSecond:
		return b.movesSecond < other.movesSecond
	}
	return b.pairs < other.pairs
}

// after gives the burden of a chain that goes on along an arc.
func (b *Board) after(sum burden, arc int32) burden {
	role, forwards := b.step(arc)
	switch {
	case role.Kind == network.PairEdge:
		return b.afterPair(sum, int(role.Index), forwards)
	case role.Kind == network.ExtraPlace && forwards:
		sum.purchase += extraPlace
		sum.price += int64(role.Price)
	case role.Kind == network.NewPlace:
		sum.purchase += newPlace
		sum.price += int64(role.Price)
	}
	return sum
}

func (b *Board) afterPair(sum burden, pair int, entering bool) burden {
	sign := int32(-1)
	if entering {
		sign = 1
	}
	sum.pairs++
	sum.g2 += int64(sign) * int64(b.Burden(pair))
	if entering && b.Pairs[pair].Dissatisfaction > b.worst() {
		sum.aboveWorst++
	}
	switch {
	case !b.Published(pair):
	case b.fewestMoves:
		sum.movesFirst -= sign
	default:
		sum.movesSecond -= sign
	}
	return sum
}
