<script lang="ts">
import Prices from '../../Prices.svelte';
import { loadLines } from '../../pricing';
</script>

<Prices line={loadLines()[1]} />
