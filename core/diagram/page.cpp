#include "core/diagram/page.h"

#include "core/diagram/figure.h"
#include "core/diagram/labels.h"

#include <limits>

namespace dftlens::layout {
namespace {

constexpr int margin = 16;
constexpr int scanPinRoom = 32;
constexpr int gap = 3 * gridStep;
constexpr int titleHeight = 32;

struct Piece {
    Diagram drawing;
    Box extent;
};

/// Largest first.
std::vector<Piece> measure(std::vector<Diagram> drawings) {
    std::vector<Piece> pieces;
    for (Diagram& drawing : drawings) {
        Box extent = drawing.extent();
        for (const Symbol& symbol : drawing.symbols) {
            extent.top =
                std::min(extent.top, symbol.box.top - (symbol.shape == Shape::Register ? scanHeadroom : 0));
        }
        pieces.push_back({std::move(drawing), extent});
    }
    std::ranges::stable_sort(pieces, std::greater(),
                             [](const Piece& piece) { return piece.extent.height(); });
    return pieces;
}

struct Packing {
    std::vector<Point> corners;
    int right = 0;
    int bottom = 0;
};

/// In rows. The first piece sets the height of its row, and lower ones are stacked beside it.
Packing pack(const std::vector<Piece>& pieces, int width) {
    Packing packing;
    int rowTop = 0;
    int stackRight = 0;
    Point at;
    for (const Piece& piece : pieces) {
        const Point size{roundedUp(piece.extent.width()) + gap, roundedUp(piece.extent.height()) + gap};
        if (at.y + size.y > packing.bottom || at.x + size.x > width) {
            at = {stackRight, rowTop};
        }
        if (at.x + size.x > width) {
            rowTop = packing.bottom;
            stackRight = 0;
            at = {0, rowTop};
        }
        packing.corners.push_back(at);
        at.y += size.y;
        stackRight = std::max(stackRight, at.x + size.x);
        packing.right = std::max(packing.right, stackRight);
        packing.bottom = std::max(packing.bottom, at.y);
    }
    return packing;
}

/// The width at which the page shrinks least on a screen.
int chooseWidth(const std::vector<Piece>& upper, const std::vector<Piece>& lower) {
    int widest = 0;
    for (const std::vector<Piece>* pieces : {&upper, &lower}) {
        widest = std::max(widest, pack(*pieces, 0).right);
    }
    int best = widest;
    double leastSize = std::numeric_limits<double>::max();
    for (int width = widest; width < leastSize; width += width / 16 + 1) {
        const Packing above = pack(upper, width);
        const Packing below = pack(lower, width);
        const double size = std::max<double>(
            {1.0 * above.right, 1.0 * below.right, screenAspect * (above.bottom + below.bottom)});
        if (size < leastSize) {
            leastSize = size;
            best = width;
        }
    }
    return best;
}

/// Returns the y below them.
int addPieces(Diagram& page, std::vector<Piece> pieces, int width, int top) {
    const Packing packing = pack(pieces, width);
    for (std::size_t index = 0; index < pieces.size(); ++index) {
        const Point corner = packing.corners[index];
        const Box& extent = pieces[index].extent;
        page.add(std::move(pieces[index].drawing),
                 {roundedUp(corner.x - extent.left), roundedUp(top + corner.y - extent.top)});
    }
    return top + packing.bottom;
}

} // namespace

Diagram composePage(std::vector<Diagram> datapath, std::vector<Diagram> controlLogic) {
    std::vector<Piece> upper = measure(std::move(datapath));
    std::vector<Piece> lower = measure(std::move(controlLogic));
    const int width = chooseWidth(upper, lower);
    Diagram page;
    const int top = addPieces(page, std::move(upper), width, 0);
    if (!lower.empty()) {
        const Box box{0, top + gridStep, 12 * nameSize, top + gridStep + nameSize};
        page.labels.push_back(
            {Text::tr("Control logic"), box, nameSize, LabelRole::Title, Alignment::Left, {}, true});
        addPieces(page, std::move(lower), width, top + titleHeight);
    }
    page.bounds = page.extent().grown(margin);
    page.bounds.top = -scanPinRoom;
    return page;
}

} // namespace dftlens::layout
