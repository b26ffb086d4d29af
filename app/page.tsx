export default function Home() {
  return <h1>Aftertaste</h1>;
}
