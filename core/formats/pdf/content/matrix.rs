//! The affine transformations of PDF: `[a b c d e f]`.

#[derive(Debug, Clone, Copy)]
pub(super) struct Matrix(pub [f32; 6]);

impl Matrix {
    pub const IDENTITY: Self = Self([1.0, 0.0, 0.0, 1.0, 0.0, 0.0]);

    /// This transformation, followed by `outer`.
    pub fn then(self, outer: Self) -> Self {
        let ([a, b, c, d, e, f], [oa, ob, oc, od, ..]) = (self.0, outer.0);
        let (x, y) = outer.apply(e, f);
        Self([a * oa + b * oc, a * ob + b * od, c * oa + d * oc, c * ob + d * od, x, y])
    }

    /// The same transformation, with its origin moved within its own space.
    pub fn moved(self, x: f32, y: f32) -> Self {
        let ([a, b, c, d, ..], (e, f)) = (self.0, self.apply(x, y));
        Self([a, b, c, d, e, f])
    }

    pub fn apply(self, x: f32, y: f32) -> (f32, f32) {
        let [a, b, c, d, e, f] = self.0;
        (a * x + c * y + e, b * x + d * y + f)
    }

    /// The lengths that the two unit vectors get.
    pub fn scales(self) -> (f32, f32) {
        let [a, b, c, d, ..] = self.0;
        ((a * a + b * b).sqrt(), (c * c + d * d).sqrt())
    }

    /// The area that the unit square gets.
    pub fn area(self) -> f32 {
        let [a, b, c, d, ..] = self.0;
        (a * d - b * c).abs()
    }
}
