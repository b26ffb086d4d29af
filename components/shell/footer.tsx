export function Footer() {
  return (
    <footer className="mt-10 border-t">
      <p className="text-muted mx-auto max-w-6xl px-4 py-6 text-sm sm:px-6">
        Aftertaste is not affiliated with Yelp. Yelp’s terms allow non-commercial use of its dataset and
        forbid showing it to the public. Everything here is computed on your own machines.
      </p>
    </footer>
  );
}
