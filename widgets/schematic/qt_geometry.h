#pragma once

#include "core/diagram/geometry.h"

#include <QRectF>

namespace dftlens {

inline QPointF toQt(Point point) {
    return QPoint(point.x, point.y);
}

inline QRectF toQt(const Box& box) {
    return QRect(box.left, box.top, box.width(), box.height());
}

inline Point fromQt(QPointF point) {
    return {qRound(point.x()), qRound(point.y())};
}

} // namespace dftlens
