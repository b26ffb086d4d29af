export function SyntheticBanner() {
  return (
    <p className="bg-caution px-4 py-2 text-center text-xs sm:text-sm">
      <strong>Synthetic demo data.</strong> For real findings, download the Yelp Open Dataset and run{" "}
      <code className="whitespace-nowrap">npm start -- PATH</code> or{" "}
      <code className="whitespace-nowrap">aftertaste PATH</code>.
    </p>
  );
}
