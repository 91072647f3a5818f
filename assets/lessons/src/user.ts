export async function loadUser(id: number): Promise<string> {
  const response = await fetch(`/users/${id}`);
  const user = await response.json();
  return user.name;
}
