package io.github.jmeblur.sample.blur;

import com.jme3.asset.AssetManager;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.scene.Node;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.sample.rules.Layout;
import io.github.jmeblur.sample.world.Mist;
import io.github.jmeblur.volume.BlurVolume;
import io.github.jmeblur.volume.BlurVolumeState;
import io.github.jmeblur.volume.VolumeShape;

/** Banks of mist that blur and chill the view as the player walks into them. */
public final class MistState extends BlurVolumeState {
    public MistState(BlurFilter filter, Node scene, AssetManager assets) {
        super(filter);
        for (Vector2f place : Layout.MIST_BANKS) {
            BlurVolume volume = new BlurVolume(VolumeShape.SPHERE, 16);
            volume.setRadius(2.2f);
            volume.setBlendDistance(4);
            volume.setTint(new ColorRGBA(0.2f, 0.42f, 0.4f, 0.22f));
            volume.setOverridesTint(true);
            volume.setSaturation(0.55f);
            volume.setOverridesSaturation(true);

            Node bank = Mist.build(assets);
            bank.setLocalTranslation(place.x, 1, place.y);
            bank.addControl(volume);
            scene.attachChild(bank);
        }
    }
}
