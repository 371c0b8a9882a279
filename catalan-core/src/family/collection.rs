//! Lists from other crates, known only by the standard iterator traits.

/// The type of a `#[catalan(list)]` field.
///
/// Nothing is asked of `&mut`, since persistent collections do not iterate that way.
pub trait Collection: Sized {
    /// What it holds.
    type Item;

    /// A collection of these items.
    fn of(items: impl Iterator<Item = Self::Item>) -> Self;

    /// The items.
    fn each(&self) -> impl Iterator<Item = &Self::Item>;

    /// Takes the items out.
    fn drain(&mut self) -> impl Iterator<Item = Self::Item> + use<Self>;
}

#[diagnostic::do_not_recommend]
impl<T, C> Collection for C
where
    C: IntoIterator<Item = T> + FromIterator<T>,
    for<'a> &'a C: IntoIterator<Item = &'a T>,
{
    type Item = T;

    #[inline]
    fn of(items: impl Iterator<Item = T>) -> Self {
        items.collect()
    }

    #[inline]
    fn each(&self) -> impl Iterator<Item = &T> {
        self.into_iter()
    }

    #[inline]
    fn drain(&mut self) -> impl Iterator<Item = T> + use<T, C> {
        std::mem::replace(self, Self::from_iter([])).into_iter()
    }
}

/// Marks a field that has `#[catalan(list)]`.
pub enum Listed {}

/// Marks a field that has not.
pub enum Plain {}
