export function SyntheticBanner() {
  return (
    <p className="bg-caution px-4 py-2 text-center text-sm">
      <strong>Synthetic demo data.</strong> Every business and review here is generated. For real findings,
      download the Yelp Open Dataset and run <code>npm start -- PATH</code> or <code>aftertaste PATH</code>.
    </p>
  );
}
